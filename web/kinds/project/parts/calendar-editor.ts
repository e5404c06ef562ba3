// The working week and the holidays of a plan. Loaded on first use.
import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { isRecord } from "../../../../wasm/api/choices.ts";
import {
  exceptionsOf,
  usualHours,
  weekdays,
  weekOf,
} from "../../../../wasm/api/kinds/project/plan-request.ts";
import type {
  Calendar,
  CalendarException,
  ProjectProblem,
} from "../../../../wasm/api/kinds/project/types.ts";
import { button } from "../../../components/controls.ts";
import { valueIn } from "../../../components/light-element.ts";
import type { Session } from "../../../components/session.ts";
import { addStyles } from "../../../components/styles/sheet.ts";
import { dateWords, isDate } from "../words/dates.ts";
import css from "./calendar-editor.css";

addStyles(css);

const dayNames = ["Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday"];
const mostListed = 500;

type Change = (fields: Partial<Calendar>) => void;

function weekView(calendar: Calendar, change: Change): TemplateResult {
  const week = weekOf(calendar);
  const set = (index: number, hours: string) =>
    change({
      week: Object.fromEntries(
        weekdays.flatMap((day, at) => {
          const own = at === index ? hours : week[at];
          return own ? [[day, own]] : [];
        }),
      ),
    });
  return html`<div class="week" role="group" aria-label="Working week">${week.map(
    (hours, index) => html`<label><input type="checkbox" .checked=${live(hours !== "")}
        @change=${() => set(index, hours ? "" : (week.find(Boolean) ?? usualHours))}>${dayNames[index]}</label>
      <input aria-label="Hours on ${dayNames[index]}" placeholder="day off" autocomplete="off" .value=${hours}
        @change=${(event: Event) => set(index, tidyHours(valueIn(event)))}>`,
  )}</div>`;
}

const tidyHours = (text: string) => text.trim().replace(/ *[-–] */g, "-");

function exceptionWords({ from, to, hours, name }: CalendarException): string {
  const days = [from, to]
    .filter(isDate)
    .map((date) => dateWords(`${date}`, false))
    .join(" to ");
  return [days || from, name, hours && `works ${hours}`].filter(Boolean).join(" · ");
}

function holidaysView(calendar: Calendar, change: Change): TemplateResult {
  const exceptions = Array.isArray(calendar.exceptions) ? exceptionsOf(calendar) : [];
  const add = (event: SubmitEvent) => {
    event.preventDefault();
    const form = event.target as HTMLFormElement;
    const {
      from = "",
      to = "",
      name = "",
      hours = "",
    } = Object.fromEntries(new FormData(form)) as Record<string, string>;
    const [first = from, last] = [...new Set([from, to || from])].sort();
    const added = {
      from: first,
      ...(last && { to: last }),
      ...(hours.trim() && { hours: tidyHours(hours) }),
      ...(name && { name }),
    };
    change({ exceptions: [...exceptions, added] });
    form.reset();
  };
  const itemView = (day: CalendarException, index: number) => {
    const words = isRecord(day) ? exceptionWords(day) : `${day}`;
    return html`<li><span>${words}</span>${button("Remove", () => change({ exceptions: exceptions.toSpliced(index, 1) }), `Remove ${words}`)}</li>`;
  };
  const more = exceptions.length - mostListed;
  return html`${
    exceptions.length > 0
      ? html`<ul class="holidays" aria-label="Holidays">${exceptions.slice(0, mostListed).map(itemView)}${
          more > 0 ? html`<li class="quiet">The text form has ${more} more.</li>` : nothing
        }</ul>`
      : nothing
  }
    <form class="row choices" @submit=${add}>
      <label class="field"><span>Holiday</span><input type="date" name="from" max="9999-12-31" required></label>
      <label class="field"><span>Until</span><input type="date" name="to" max="9999-12-31"></label>
      <label class="field"><span>Name</span><input name="name" autocomplete="off"></label>
      <label class="field"><span>Hours, if worked</span><input name="hours" placeholder="day off" autocomplete="off"></label>
      <button>Add</button>
    </form>`;
}

export function calendarEditor(session: Session, calendar: Calendar): TemplateResult {
  const change: Change = (fields) =>
    session.editFields({ calendar: { ...(session.draft.problem as ProjectProblem).calendar, ...fields } });
  return html`<div class="calendar-editor">${weekView(calendar, change)}${holidaysView(calendar, change)}
    <div>${button("Turn dates off", () => session.editFields({ calendar: undefined }))}</div></div>`;
}
