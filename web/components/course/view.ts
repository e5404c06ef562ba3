// Equations, eigenvalues and the calculator on the page.
import { addStyles } from "../styles/sheet.ts";
import { calculatorView } from "./calculator.ts";
import css from "./course.css";
import { eigenView } from "./eigen.ts";
import { equationView } from "./equation.ts";

addStyles(css);

export const courseViews = { equation: equationView, eigen: eigenView, expression: calculatorView };
