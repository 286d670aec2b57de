import { numberIn, textIn } from "../edition/tables.ts";
import { formatTime } from "../edition/values.ts";
import { suggest } from "../suggest.ts";
import { type Call, DAY, type Fault, isTimed, type Network, type Site, type Source, type Train } from "./model.ts";
import { route } from "./network.ts";
import { STOP_SIGNS, wordIn } from "./words.ts";

/** A time that is at least this much earlier than the one before it is on the next day. */
const MIDNIGHT_DROP = DAY / 2;

function callAt(train: Train, site: Site, source?: Source): Call {
  return { train, site, from: 0, until: 0, signs: [], source };
}

function namedTrains(text: string | undefined): Call["named"] {
  return text
    ?.replace(/\s+(?=[ku](?:$|[\s,;]))/g, "")
    .split(/\s*[,;]\s*|(?<=\d[ku]?)\s+(?=\d)/)
    .filter(Boolean)
    .map((entry) => {
      const [, number = entry, mark] = /^(.*\d)([ku])$/.exec(entry) ?? [];
      return { number, held: mark === undefined ? undefined : mark === "k" ? "own" : "other" };
    });
}

/** The calls that have a row, with the places between them filled in. */
function followRoute(train: Train, sources: Source[], { sites }: Network, faults: Fault[]): void {
  for (const source of sources) {
    const fault = (kind: Fault["kind"], message: string, hint: string): void => {
      train.isSound = false;
      faults.push({ kind, source, column: "signature", message, hint });
    };
    const signature = textIn(source.row, "signature") ?? "";
    const site = sites.get(signature);
    if (!site) {
      const message = `Train ${train.number} comes to ${signature ? `"${signature}", which is not on the line` : "a place with no signature"}.`;
      fault("signature", message, `${suggest(signature, [...sites.keys()])} Places are listed in train-line.`);
      continue;
    }
    const last = train.calls.at(-1);
    const legs = last ? route(last.site, site) : [];
    if (last && !legs) {
      const hint = "Give the junction a row on each of its lines in train-line.";
      fault("value", `No track leads from ${last.site.name} to ${site.name}.`, hint);
    } else if (last?.site === site) {
      const hint = "Put arrival and departure in one row, or add the place where the train turns.";
      fault("value", `Train ${train.number} has two rows running for ${site.name}.`, hint);
    }
    const call = callAt(train, site, source);
    const typed = textIn(source.row, "stop")?.match(/[^\s,]+/g) ?? [];
    call.signs = typed.flatMap((sign) => wordIn(STOP_SIGNS, source, "stop", faults, sign) ?? []);
    call.named = namedTrains(textIn(source.row, "meets"));
    for (const leg of legs ?? []) {
      (train.calls.at(-1) as Call).onward = leg;
      train.calls.push(Object.assign(leg.to.site === site ? call : callAt(train, leg.to.site), { inward: leg }));
    }
    if (!legs?.length) train.calls.push(call);
  }
}

function readTimes(train: Train, faults: Fault[]): void {
  let latest: number | undefined;
  for (const call of train.calls) {
    for (const column of ["arrival", "departure"] as const) {
      const { source } = call;
      const clock = source && numberIn(source.row, column);
      if (!source || clock === undefined) continue;
      const earliest = latest === undefined ? 0 : latest - MIDNIGHT_DROP + 1;
      const time = clock + Math.ceil((earliest - clock) / DAY) * DAY;
      if (latest === undefined && clock === DAY && column === "departure") {
        const hint = "Write 0.00, with the running days of the day that begins then.";
        faults.push({ kind: "value", source, column, message: "A train cannot start at 24.00.", hint });
      }
      if (latest !== undefined && time < latest) {
        train.isSound = false;
        faults.push({
          kind: "time",
          source,
          column,
          message: `The time of train ${train.number} runs backwards at ${call.site.name}.`,
          expected: `${formatTime(latest % DAY)} or later`,
          hint: "Mend this time or the one before it, or put the rows in running order.",
        });
      }
      latest = time;
      call[column] = time;
    }
  }
  // A train that stands ready before midnight and leaves after it runs on the day when it leaves.
  const shift = Math.floor((train.calls[0]?.departure ?? 0) / DAY) * DAY;
  for (const call of train.calls) {
    if (call.arrival !== undefined) call.arrival -= shift;
    if (call.departure !== undefined) call.departure -= shift;
  }
}

function estimateTimes(calls: Call[]): void {
  let start = 0;
  calls.forEach((call, index) => {
    if (!isTimed(call)) return;
    call.from = call.arrival ?? call.departure ?? 0;
    call.until = call.departure ?? call.from;
    const [left, passed] = [calls[start]?.until ?? 0, calls.slice(start + 1, index + 1)];
    const length = passed.reduce((sum, { inward }) => sum + (inward?.section.length ?? 0), 0);
    let run = 0;
    for (const between of passed.slice(0, -1)) {
      run += between.inward?.section.length ?? 0;
      between.from = between.until = left + ((call.from - left) * run) / (length || 1);
    }
    start = index;
  });
}

export function readCalls(train: Train, sources: Source[], network: Network, faults: Fault[]): void {
  followRoute(train, sources, network, faults);
  const isRouted = train.isSound;
  readTimes(train, faults);
  estimateTimes(train.calls);
  if (!isRouted) return;
  const fault = (source: Source, column: string, message: string, hint: string): void => {
    train.isSound = false;
    faults.push({ kind: "value", source, column, message: `Train ${train.number} ${message}.`, hint });
  };
  const [first, last] = [train.calls[0], train.calls.at(-1)];
  if (!first?.source || !last?.source || first === last) {
    fault(train.source, "train", "runs nowhere", "Give it rows in train-times for its first and last place at least.");
    return;
  }
  if (first.departure === undefined) fault(first.source, "departure", "has no time to start", "Give its departure.");
  if (last.arrival === undefined) fault(last.source, "arrival", "has no time at its end", "Give its arrival.");
}
