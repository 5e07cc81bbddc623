import { SaxesParser } from "saxes";
import { UNDECODABLE, UNDECODABLE_CAUSE } from "../certificate/text.ts";
import { InputError, type Place } from "../input-error.ts";
import { TagReader } from "./tag-reader.ts";
import { trimmed } from "./text.ts";

export interface XmlHandler {
  /** The tag ends at the present place of the stream, and has this length if it has no blanks. */
  open(tag: string, length: number): void;
  /** With the text of the element, trimmed. An element that has children has none. */
  close(tag: string, text: string): void;
}

/** The parser holds on to all that lies between two tags. */
const LONGEST_RUN = 1 << 24;

/** Streams XML whose elements hold either text or elements. */
export class XmlStream {
  private readonly parser = new SaxesParser();
  private readonly tags: TagReader;
  private text = "";
  private isLeaf = false;
  /** Characters written since the last tag, counted by whole chunks. */
  private run = 0;

  constructor(handler: XmlHandler, start: Place) {
    const { parser } = this;
    parser.line = start.line ?? 1;
    parser.column = (start.column ?? 1) - 1;
    this.tags = new TagReader(parser, {
      text: (text) => {
        this.text += text;
      },
      open: (tag, isSelfClosing) => {
        this.takeText(false);
        this.isLeaf = true;
        handler.open(tag, tag.length + (isSelfClosing ? 3 : 2));
      },
      close: (tag) => {
        const text = this.takeText(this.isLeaf);
        this.isLeaf = false;
        handler.close(tag, text);
      },
      malformed: (cause) => this.fail(`malformed XML: ${cause}`),
    });
    parser.on("doctype", () => this.fail("a DOCTYPE is not supported: no entity is expanded or fetched"));
  }

  get line(): number {
    return this.parser.line;
  }

  /** Of the last character that was read. */
  get column(): number {
    return this.parser.column;
  }

  write(chunk: string): void {
    this.run += chunk.length;
    if (this.run > LONGEST_RUN) this.fail(`the limit on characters between two tags (${LONGEST_RUN}) is exceeded`);
    const undecodable = chunk.indexOf(UNDECODABLE);
    this.tags.write(undecodable < 0 ? chunk : chunk.slice(0, undecodable + 1));
    if (undecodable >= 0) this.fail(UNDECODABLE_CAUSE);
  }

  close(): void {
    this.tags.close();
  }

  fail(cause: string): never {
    throw new InputError(cause, { line: this.line, column: Math.max(1, this.column) });
  }

  private takeText(isAllowed: boolean): string {
    this.run = 0;
    if (this.text === "") return "";
    const text = trimmed(this.text, !isAllowed);
    this.text = "";
    if (text && !isAllowed) this.fail(`the text ${JSON.stringify(text.slice(0, 40))} stands among elements`);
    return text;
  }
}
