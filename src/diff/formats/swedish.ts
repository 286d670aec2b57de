import { plainText } from "../../compose/rich-text.ts";
import { printedColumns } from "../../compose/table/columns.ts";
import { fieldsOf } from "../../compose/table/pattern.ts";
import type { Edition } from "../../edition/model.ts";
import { formatPageRange } from "../../edition/page-label.ts";
import { parseInline } from "../../transcription/inline.ts";
import type { CellChange, Sheet, TableDiff } from "../model.ts";
import type { TrainChanges } from "../trains.ts";
import { signed } from "./phrases.ts";

// The words of the amendment sheet. Where the book has a name for a thing, that is used.

const glossary = (entries: string): Map<string, string> =>
  new Map(entries.split(/,\s+/).map((entry) => entry.split("=") as [string, string]));

const TOPIC_TITLES = glossary(`brake-grid=Bromstabell, brake-ratios=Bromstalstabell, brake-examples=Bromsexempel,
  load-axles=Lastaxlar, trains=Tågens uppgifter, train-times=Tågens tider, train-line=Linjen, train-days=Gångdagar`);

const COLUMN_NAMES = glossary(`ratio=bromstal, gradient=lutning, speed=hastighet, weight=vikt, force=bromskraft,
  load-axles=lastaxlar, brake-axles=bromsaxlar, axles=axlar, example=exempel, find=sökes, line=linje, stretch=sträcka,
  direction=riktning, place=plats, signature=signatur, from=från, to=till, km=km, length=längd, distance=avstånd,
  kind=slag, reason=orsak, track=spår, tracks=spår, train=tåg, trains=tåg, days=dagar, arrival=ank., departure=avg.,
  stop=uppehåll, meets=möten, loco=lok, brake-group=bromsgrupp, title=benämning, traction=dragkraft, service=trafik,
  note=anm., remark=anm., mark=tecken, marks=tecken, sign=tecken, meaning=betydelse, vehicle=fordon, name=namn,
  entry=infart, exit=utfart, through=genomfart, hours=tid, object=föremål, section=bana, unattended=obevakad,
  building=stationshus, height=höjd, classes=littera, see=hänvisning`);

/** For a column that the book prints under no label of its own. */
const UNLABELLED = glossary(`use=gäller, starting=utgående, ending=ankommande, category=slag, equipment=utrustning,
  count=antal, type=typ, besides=dessutom, protection=skydd, season=årstid, timetable-speed=tidtabellshastighet,
  fall-out=lutning ut, fall-home=lutning åter, rise-out=stigning ut, rise-home=stigning åter, group=grupp,
  purpose=ändamål, text=uppgift, area=område, class=slag, item=föremål, signal=signaler, picture=signalbild,
  position=läge, suspended=undantag, stock=vagnslag, up=stigande km, down=fallande km, staff=personal,
  movement=tågväg, first-signal=första signal, second-signal=andra signal, site=läge, start=början,
  designation=beteckning, approach=infart från, main-signal=signal till huvudtågväg, main-track=huvudtågväg,
  main-exit=utfart från huvudtågväg, side-signal=signal till sidotågväg, side-track=sidotågväg,
  side-exit=utfart från sidotågväg, exit-to=utfart till, exit-track=utfartsspår, exit-signal=utfartssignal,
  main-exit-note=anm., side-exit-note=anm., exit-mark=tecken, short=kortform, van=vagn, goods=gods, working=omlopp,
  return-train=åter med tåg, when=när, keys=nycklar, at=vid, starts=från kl., ends=till kl.`);

function plainName(name: string): string {
  const [, stem = name, number = ""] = /^(.+)-(\d)$/.exec(name) ?? [];
  const word = UNLABELLED.get(stem) ?? COLUMN_NAMES.get(stem);
  return word ? `${word} ${number}`.trim() : name;
}

export function columnName(name: string, sheets: Sheet[] = []): string {
  const printed = sheets
    .flatMap(({ parts }) => parts)
    .flatMap((table) =>
      [table.spec.print, ...Object.values(table.spec.views)].flatMap((view) => printedColumns(table, view)),
    )
    .find(({ label, patterns }) => {
      const fields = patterns.flatMap(fieldsOf);
      return label.length > 0 && fields.length > 0 && fields.every(({ column }) => column === name);
    });
  // A label may be broken by hand to fit its narrow column.
  const label = printed?.label
    .map((level) => plainText(parseInline(level.replace(/-<br>(?=\p{Ll})/gu, ""))))
    .join(", ");
  const isOwnName = sheets.some(({ columns }) => columns.some((column) => column.name === name && column.rest));
  return isOwnName ? name : (COLUMN_NAMES.get(name) ?? label ?? plainName(name));
}

/** What a table's columns stand for. */
export function columnsHeading({ topic, b }: TableDiff): string {
  if (topic === "brake-ratios") return "Hastighet";
  const formula = b.parts[0]?.spec.grid?.formula;
  return formula ? { tons: "Bromskraft", axles: "Bromsaxlar" }[formula] : "Kolumn";
}

/** The title and pages of the section that prints a topic. */
export function whereItStands(topic: string, edition: Edition | undefined): { title: string; pages?: string } {
  const names = edition?.tables.filter((table) => table.topic === topic).map(({ name }) => name) ?? [];
  const sections =
    edition?.sections.filter(({ calls }) =>
      calls.some((call) => call.name === "table" && names.includes(call.args.name)),
    ) ?? [];
  const pages = [...new Set(sections.flatMap((section) => (section.pages ? [formatPageRange(section.pages)] : [])))];
  const title = TOPIC_TITLES.get(topic) ?? sections.find((section) => section.title)?.title ?? topic;
  return { title: title.replace(/\.$/, ""), pages: pages.join(", ") };
}

export function correctionRemark({ kind, why }: NonNullable<CellChange["correction"]>): string {
  // Only a misprint's reason is written in Swedish.
  return kind === "misprint" ? why : "Läsfel i avskriften.";
}

export function sizeRemark({ difference, unit }: CellChange, decimal: string): string {
  if (difference === undefined) return "";
  const word = { "km/h": "km/tim", axles: Math.abs(difference) === 1 ? "axel" : "axlar" }[unit ?? ""] ?? unit ?? "";
  return `${signed(difference).replace(".", decimal)}\u00a0${word}`.trim();
}

export function reasonRemark({ formula, restated, correction }: CellChange): string {
  if (correction) return correctionRemark(correction);
  if (restated) return "Omskrivning, ej bokens egna ord.";
  if (!formula) return "";
  return {
    from: "Det förra talet följer formeln.",
    to: "Det nya talet följer formeln.",
    both: "Högsta axelantalet är ändrat.",
    neither: `Formeln ger ${formula.computed}.`,
  }[formula.agrees];
}

export function trainRemarks({ added, removed, retimed, rerouted, altered }: TrainChanges): string[] {
  const list = (lead: string, trains: string[]): string[] =>
    trains.length > 0 ? [`${lead}: ${trains.join(", ")}.`] : [];
  return [
    ...list("Nya tåg", added),
    ...list("Indragna tåg", removed),
    ...retimed.map(({ train, shift, times }) =>
      shift === undefined
        ? `Tåg ${train} får ändrade tider i ${[...new Set(times.map(({ place }) => place))].join(", ")}.`
        : `Tåg ${train} går ${Math.abs(shift)} min. ${shift > 0 ? "senare" : "tidigare"} hela vägen.`,
    ),
    ...list(
      "Ändrad väg eller ändrade uppehåll",
      rerouted.map(({ train }) => train),
    ),
    ...list(
      "Andra ändringar",
      altered.map(({ train, columns }) => `${train} (${columns.map((name) => columnName(name)).join(", ")})`),
    ),
  ];
}
