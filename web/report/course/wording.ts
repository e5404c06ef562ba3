import { eigenWording } from "../../kinds/eigen/wording.ts";
import { equationWording } from "../../kinds/equation/wording.ts";
import { expressionWording } from "../../kinds/expression/wording.ts";

export const courseWordings = {
  equation: equationWording,
  eigen: eigenWording,
  expression: expressionWording,
};
