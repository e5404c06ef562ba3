// A classic script of its own, because a browser that is too old may not get as far as running the app's.
import { obstacle } from "../embed/support.ts";

const reason = obstacle();
const place = document.getElementById("unsupported");
if (reason && place) {
  place.textContent = reason;
  place.hidden = false;
  document.body.className = "unsupported";
}
