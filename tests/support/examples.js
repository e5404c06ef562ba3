import { allExamples, allTopics } from "../../web/kinds/catalogue.ts";

export const examples = await allExamples();
export const topics = await allTopics();
export const exampleNamed = (name) => structuredClone(examples.find(({ id }) => id === name).problem);
