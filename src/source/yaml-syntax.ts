import { EVENT_ID, type Event, getScalarValue, parseEvents, YAMLException } from "js-yaml";
import { InputError, type Place } from "../diagnostics.ts";
import { keepWithin, LIMITS, pastLimit } from "./limits.ts";

export interface YamlFile<T = unknown> {
  data: T;
  /** The line of the value at this path, or of the nearest one above it that exists. */
  placeOf: (path: readonly PropertyKey[]) => Place;
}

interface Node {
  value: unknown;
  line: number;
  children?: Map<PropertyKey, Node>;
  /** Levels of nesting in it. An alias counts with all that it stands for. */
  depth: number;
}

const QUOTE_HINT = "Check the indentation, and put text that holds a colon, a # or a leading bracket in quotes.";
const STAR_HINT = "Put text that starts with * in quotes.";
const HINTS: [RegExp, string][] = [
  [/^tab/, "Indent with spaces, not tabs."],
  [/escape/, "Put text that holds a backslash in single quotes."],
  [/alias/, STAR_HINT],
];

// The indent, dash and key of a line, where text pasted from a web page or a letter has no-break spaces.
const LINE_START = /^[ \u00a0-]*(?:[\p{L}\d-]{1,40}:[ \u00a0]+)?/gmu;

function broken(place: Place, message: string, hint = QUOTE_HINT): InputError {
  const expected = "key: value lines, indented with spaces";
  return new InputError([{ rule: "yaml-syntax", place, message: `The YAML is broken: ${message}.`, expected, hint }]);
}

function eventsOf(text: string, file: string): Event[] {
  try {
    // The parser counts the document and a scalar as levels too. The exact limit is kept by the reader.
    return parseEvents(text, { maxDepth: LIMITS.yamlDepth.most + 4 });
  } catch (error) {
    if (!(error instanceof YAMLException)) throw error;
    const place = { file, line: (error.mark?.line ?? 0) + 1 };
    if (error.reason.includes("maxDepth")) throw pastLimit("yamlDepth", place);
    throw broken(place, error.reason, HINTS.find(([reason]) => reason.test(error.reason))?.[1]);
  }
}

/** Builds text, lists and keys from the parser's events, with the line of each. Tags are ignored. */
class Reader {
  private readonly text: string;
  private readonly file: string;
  private readonly events: Event[];
  private readonly anchors = new Map<string, Node & { aliases: number }>();
  private next = 1;
  private line = 1;
  private lineEnd: number;
  private aliases = 0;

  constructor(text: string, file: string) {
    this.text = text;
    this.file = file;
    this.events = eventsOf(text, file);
    this.lineEnd = text.indexOf("\n");
  }

  document(): Node | undefined {
    const root = this.events.length > 0 ? this.node(0) : undefined;
    this.next += 2;
    const second = this.next < this.events.length ? this.node(0) : undefined;
    if (second && second.value !== "")
      throw broken(this.at(second.line - 1), "a second document starts here", "Remove the line of three hyphens.");
    return root;
  }

  private at(line: number): Place {
    return { file: this.file, line };
  }

  /** Events come in the order of the text, so the count only moves forward. */
  private lineAt(offset: number): number {
    for (; this.lineEnd >= 0 && this.lineEnd < offset; this.line++)
      this.lineEnd = this.text.indexOf("\n", this.lineEnd + 1);
    return this.line;
  }

  private goesOn(): boolean {
    if (this.events[this.next]?.type !== EVENT_ID.POP) return true;
    this.next++;
    return false;
  }

  private node(level: number): Node {
    const event = this.events[this.next++] as Exclude<Event, { type: typeof EVENT_ID.DOCUMENT | typeof EVENT_ID.POP }>;
    const anchor = event.anchorStart < 0 ? undefined : this.text.slice(event.anchorStart, event.anchorEnd);
    if (event.type === EVENT_ID.ALIAS) return this.alias(anchor ?? "", this.lineAt(event.anchorStart), level);
    const before = this.aliases;
    if (anchor !== undefined) this.anchors.delete(anchor);
    let node: Node;
    if (event.type === EVENT_ID.SCALAR)
      node = { value: getScalarValue(this.text, event), line: this.lineAt(event.valueStart), depth: 0 };
    else {
      const line = this.lineAt(event.start);
      keepWithin("yamlDepth", level + 1, this.file, line);
      node = event.type === EVENT_ID.SEQUENCE ? this.list(line, level + 1) : this.map(line, level + 1);
    }
    if (anchor !== undefined) this.anchors.set(anchor, { ...node, aliases: this.aliases - before });
    return node;
  }

  private alias(name: string, line: number, level: number): Node {
    const target = this.anchors.get(name);
    if (!target) throw broken(this.at(line), `*${name} names no finished anchor`, STAR_HINT);
    this.aliases += 1 + target.aliases;
    keepWithin("yamlAliases", this.aliases, this.file, line);
    keepWithin("yamlDepth", level + target.depth, this.file, line);
    return { value: target.value, line, depth: target.depth };
  }

  private list(line: number, level: number): Node {
    const node = { value: [] as unknown[], line, children: new Map<number, Node>(), depth: 1 };
    while (this.goesOn()) {
      const item = this.node(level);
      node.children.set(node.value.push(item.value) - 1, item);
      node.depth = Math.max(node.depth, item.depth + 1);
    }
    return node;
  }

  private map(line: number, level: number): Node {
    const node = { value: {} as Record<string, unknown>, line, children: new Map<string, Node>(), depth: 1 };
    while (this.goesOn()) {
      const key = this.node(level);
      if (typeof key.value !== "string") throw broken(this.at(key.line), "a key is not plain text");
      if (node.children.has(key.value))
        throw broken(this.at(key.line), `the key "${key.value}" stands twice`, "Keep one of them.");
      const item = this.node(level);
      item.line = key.line;
      node.children.set(key.value, item);
      node.depth = Math.max(node.depth, item.depth + 1);
      if (key.value === "<<") node.value = this.merged(item, node.value);
      // A computed key makes an own property even of __proto__.
      else if (key.value === "__proto__") node.value = { ...node.value, [key.value]: item.value };
      else node.value[key.value] = item.value;
    }
    return node;
  }

  private merged({ value, line }: Node, own: Record<string, unknown>): Record<string, unknown> {
    const sources = [value].flat();
    if (sources.some((source) => typeof source !== "object" || Array.isArray(source)))
      throw broken(this.at(line), "<< merges keys only");
    return Object.fromEntries([...sources.reverse(), own].flatMap((source) => Object.entries(source as object)));
  }
}

/** Every scalar is read as a string; the schemas convert. */
export function parseYaml(text: string, file: string): YamlFile {
  const spaced = text.includes("\u00a0") ? text.replace(LINE_START, (start) => start.replaceAll("\u00a0", " ")) : text;
  const root = new Reader(spaced, file).document();
  const placeOf = (path: readonly PropertyKey[]): Place => {
    let node = root;
    let line = 1;
    for (const step of path) {
      node = node?.children?.get(step);
      line = node?.line ?? line;
    }
    return { file, line };
  };
  return { data: root?.value || {}, placeOf };
}
