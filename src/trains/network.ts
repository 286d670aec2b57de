import type { Edition } from "../edition/model.ts";
import { numberIn, tablesOf, textIn } from "../edition/tables.ts";
import { placesOf } from "../edition/values.ts";
import type { Fault, Leg, Line, Network, Post, Site, Source } from "./model.ts";
import { ANSWERS, PLACE_KINDS, SIDES, TRACKS, type Track, wordIn } from "./words.ts";

export function sourcesOf(edition: Pick<Edition, "tables">, topic: string): Source[] {
  return tablesOf(edition, topic).flatMap(({ name, rows }) => rows.map((row) => ({ table: name, row })));
}

export function addTo<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}

function readPost(source: Source, { sites }: Network, faults: Fault[]): Post | undefined {
  const { row } = source;
  const [signature, km] = [textIn(row, "signature"), numberIn(row, "km")];
  const known = sites.get(signature ?? "");
  const name = textIn(row, "place") ?? known?.name;
  const fault = (column: string, message: string, hint: string, expected?: string): undefined =>
    void faults.push({ kind: "value", source, column, message, hint, expected });
  if (signature === undefined) return fault("signature", "The place has no signature.", "Give it one.");
  if (name === undefined) return fault("place", `${signature} has no name.`, "Give it one.");
  if (km === undefined) return fault("km", `${name} has no km post.`, "Give it one.");
  if (known && known.name !== name)
    return fault("signature", `${signature} stands for ${known.name} already.`, `Give ${name} a signature of its own.`);

  const kind = wordIn(PLACE_KINDS, source, "kind", faults) ?? "station";
  const tracks = numberIn(row, "tracks") ?? (kind === "station" || kind === "junction" ? 2 : 1);
  if (tracks === 0) fault("tracks", `${name} has no track.`, "Count the main track too.", "1 or more");
  const unattended = wordIn(ANSWERS, source, "unattended", faults) === "yes";
  const site = known ?? { signature, name, kind, tracks: Math.max(1, tracks), unattended, legs: [], source };
  sites.set(signature, site);
  return { site, km, building: wordIn(SIDES, source, "building", faults), height: numberIn(row, "height") };
}

function join(line: Line, from: Post, to: Post, track: Track): void {
  const section = { line, index: line.sections.length, track, length: Math.abs(to.km - from.km) };
  line.sections.push(section);
  from.site.legs.push({ section, from, to, forward: true });
  to.site.legs.push({ section, from: to, to: from, forward: false });
}

function readLine(sources: Source[], network: Network, faults: Fault[]): Line {
  const line: Line = { name: "", posts: [], sections: [] };
  let track: Track = "single";
  for (const source of sources) {
    const post = readPost(source, network, faults);
    if (!post) continue;
    const [first, second, last] = [line.posts[0], line.posts[1], line.posts.at(-1)];
    const turnsBack = first && second && last && (post.km - last.km) * (second.km - first.km) < 0;
    if (turnsBack || post.km === last?.km) {
      const message = `The km post of ${post.site.name} is out of order.`;
      const hint = "List the places in order along the line. Where the posts start anew, start another line.";
      faults.push({ kind: "value", source, column: "km", message, hint });
    }
    if (last) join(line, last, post, track);
    line.posts.push(post);
    track = wordIn(TRACKS, source, "section", faults) ?? "single";
  }
  const ends = [line.posts[0], line.posts.at(-1)].map((post) => post?.site.name).join("—");
  line.name = (sources[0] && textIn(sources[0].row, "line")) ?? ends;
  return line;
}

export function readNetwork(edition: Pick<Edition, "tables">, faults: Fault[]): Network {
  const network: Network = { lines: [], sites: new Map(), named: new Map() };
  const byLine = new Map<string, Source[]>();
  let [table, name] = ["", ""];
  for (const source of sourcesOf(edition, "train-line")) {
    // An empty cell means the line above; a table without line names is one line.
    name = textIn(source.row, "line") ?? (source.table === table ? name : source.table);
    table = source.table;
    addTo(byLine, name, source);
  }
  for (const sources of byLine.values()) network.lines.push(readLine(sources, network, faults));
  for (const key of ["signature", "name"] as const)
    for (const site of network.sites.values()) network.named.set(site[key].toLowerCase(), site);
  return network;
}

export function siteNamed({ sites, named }: Network, name: string | undefined): Site | undefined {
  return name === undefined ? undefined : (sites.get(name) ?? named.get(name.toLowerCase()));
}

/** The way past the fewest places, so that a row for one place on another way is enough to choose that. */
export function route(from: Site, to: Site): Leg[] | undefined {
  const reachedBy = new Map<Site, Leg | undefined>([[from, undefined]]);
  for (const site of reachedBy.keys()) {
    if (reachedBy.has(to)) break;
    for (const leg of site.legs) if (!reachedBy.has(leg.to.site)) reachedBy.set(leg.to.site, leg);
  }
  if (!reachedBy.has(to)) return undefined;
  const legs: Leg[] = [];
  for (let leg = reachedBy.get(to); leg; leg = reachedBy.get(leg.from.site)) legs.push(leg);
  return legs.reverse();
}

export function reverseOf(leg: Leg): Leg {
  return leg.to.site.legs.find(({ section, forward }) => section === leg.section && forward !== leg.forward) as Leg;
}

/** The legs through places that are named in order; none if one of them is not on the railway. */
export function legsThrough(network: Network, names: (string | undefined)[]): Leg[] {
  const sites = names.map((name) => siteNamed(network, name));
  if (sites.includes(undefined)) return [];
  return sites.slice(1).flatMap((site, index) => route(sites[index] as Site, site as Site) ?? []);
}

/** The legs of a line that is named, or of a stretch such as "Åby—Ekdala". */
export function legsOf(network: Network, stretch: string | undefined): Leg[] {
  const line = network.lines.find(({ name }) => name === stretch);
  const legs = legsThrough(network, placesOf(stretch ?? ""));
  if (!line || (legs.length > 0 && legs.every(({ section }) => section.line === line))) return legs;
  return line.sections.flatMap(
    (section) => line.posts[section.index]?.site.legs.filter((leg) => leg.section === section) ?? [],
  );
}
