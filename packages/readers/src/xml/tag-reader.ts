import type { SaxesParser } from "saxes";
import { PlainTags, type TagListener } from "./plain-tags.ts";
import { onText } from "./text.ts";

export interface TagHandler extends Omit<TagListener, "place" | "open"> {
  open(tag: string, isSelfClosing: boolean, attributes?: Readonly<Record<string, unknown>>): void;
  /** It must throw. */
  malformed(cause: string): void;
}

/**
 * The tags and text of XML. It reads no DTD, so it knows no entities but XML's five. Plain tags take a fast lane. All
 * else, and so every error, goes through saxes, whose `line` and `column` are kept up for both.
 */
export class TagReader {
  private readonly plain: PlainTags;
  /** The elements that saxes holds open, and whether the last thing it read was a tag. */
  private depth = 0;
  private isAfterTag = false;
  private isCatchingUp = false;
  /** The characters that saxes was given, and while it reads, what turns its count into an offset in the chunk. */
  private written = 0;
  private shift: number | undefined;

  constructor(
    private readonly parser: SaxesParser,
    { text, open, close, malformed }: TagHandler,
  ) {
    this.plain = new PlainTags({ place: parser, text, open, close });
    onText(parser, text);
    parser.on("opentag", ({ name, isSelfClosing, attributes }) => {
      this.depth++;
      this.isAfterTag = true;
      if (!this.isCatchingUp) open(name, isSelfClosing, attributes);
    });
    parser.on("closetag", ({ name }) => {
      this.depth--;
      this.isAfterTag = true;
      close(name);
    });
    parser.on("error", ({ message }) => malformed(message.replace(/^\d+:\d+: |\.$/g, "")));
  }

  /** During an event, the characters of the last chunk that have been read. */
  get offset(): number {
    return this.shift === undefined ? this.plain.end : this.shift + this.parser.position;
  }

  write(chunk: string): void {
    for (let at = 0; at < chunk.length; ) {
      this.shift = undefined;
      const from = this.isAfterTag && this.depth > 0 ? this.plain.scan(chunk, at) : at;
      at = chunk.indexOf(">", from) + 1 || chunk.length;
      if (at === from) break;
      this.catchUp();
      this.isAfterTag = false;
      this.pass(chunk.slice(from, at), from);
    }
  }

  close(): void {
    this.catchUp();
    this.parser.close();
  }

  private pass(text: string, offset: number): void {
    this.shift = offset - this.written;
    this.written += text.length;
    this.parser.write(text);
  }

  /** Hands saxes the elements that the fast lane has left open. */
  private catchUp(): void {
    const { parser, plain } = this;
    if (plain.open.length === 0) return;
    const { line, column } = parser;
    this.isCatchingUp = true;
    this.pass(`<${plain.open.splice(0).join("><")}>`, plain.end);
    this.isCatchingUp = false;
    parser.line = line;
    parser.column = column;
  }
}
