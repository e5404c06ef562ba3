import { eigenWording } from "./eigen.ts";
import { equationWording } from "./equation.ts";
import { expressionWording } from "./expression.ts";

export const courseWordings = {
  equation: equationWording,
  eigen: eigenWording,
  expression: expressionWording,
};
