// What a host page loads: the element, and live code blocks.
import "../element/element.ts";
import { watchFences } from "./fences.ts";

watchFences();
