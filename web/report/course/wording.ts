import { schedulingWording as wording } from "../scheduling/wording.ts";

export const courseWordings = { equation: wording, eigen: wording, expression: wording };
