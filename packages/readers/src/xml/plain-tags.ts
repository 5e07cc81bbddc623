/** What a scanner reports to. Each event comes with `line` and `column` at the last character of its tag. */
export interface TagListener {
  readonly place: { line: number; column: number };
  text(text: string): void;
  open(tag: string, isSelfClosing: boolean): void;
  close(tag: string): void;
}

const TAB = 9;
const LF = 10;
const CR = 13;
const AMPERSAND = 38;
const SLASH = 47;
const LESS = 60;
const GREATER = 62;

const isLetter = (code: number): boolean => (code | 32) >= 97 && (code | 32) <= 122;

function standsAt(word: string, text: string, at: number): boolean {
  for (let i = 0; i < word.length; i++) if (word.charCodeAt(i) !== text.charCodeAt(at + i)) return false;
  return true;
}

/**
 * Reads the part of XML that makes up nearly all of a certificate or problem: tags of letters alone, between printable ASCII with
 * no entity. It never fails. It stops before anything else, which is left to a full parser.
 */
export class PlainTags {
  /** The elements that it has opened and not closed. */
  readonly open: string[] = [];
  /** The offset after the last tag that it has read. */
  end = 0;
  /** Recent tags by a hash, so that each is cut from the text once. */
  private readonly known: string[] = new Array(256).fill("");

  constructor(private readonly listener: TagListener) {}

  /** Starts just after a tag inside the root, and returns the offset after the last tag that it has read. */
  scan(text: string, start: number): number {
    const { listener, open } = this;
    const { place } = listener;
    const last = text.lastIndexOf(">");
    for (let from = start; ; ) {
      let at = from;
      let line = place.line;
      let lineStart = from - place.column;
      for (; at < last; at++) {
        const code = text.charCodeAt(at);
        if (code === LESS) break;
        if (code === LF) {
          line++;
          lineStart = at + 1;
        } else if (code < 32 ? code !== TAB && (code !== CR || text.charCodeAt(at + 1) !== LF) : code > 126)
          return from;
        else if (code === AMPERSAND || code === GREATER) return from;
      }
      if (at >= last) return from;

      const isEnd = text.charCodeAt(at + 1) === SLASH;
      const tag = isEnd ? open[open.length - 1] : this.wordAt(text, at + 1);
      if (!tag || (isEnd && !standsAt(tag, text, at + 2))) return from;
      const isSelfClosing = !isEnd && text.charCodeAt(at + 1 + tag.length) === SLASH;
      const next = at + tag.length + (isEnd || isSelfClosing ? 3 : 2);
      if (text.charCodeAt(next - 1) !== GREATER) return from;

      if (at > from) {
        const between = text.slice(from, at);
        listener.text(line === place.line ? between : between.replaceAll("\r", ""));
      }
      this.end = next;
      place.line = line;
      place.column = next - lineStart;
      if (isEnd) open.pop();
      else listener.open(tag, isSelfClosing);
      if (isEnd || isSelfClosing) listener.close(tag);
      else open.push(tag);
      from = next;
    }
  }

  private wordAt(text: string, start: number): string {
    let end = start;
    let hash = 0;
    for (let code = text.charCodeAt(end); isLetter(code); code = text.charCodeAt(++end))
      hash = (hash * 31 + code) & 255;
    const word = this.known[hash]!;
    if (word.length !== end - start || !standsAt(word, text, start)) this.known[hash] = text.slice(start, end);
    return this.known[hash]!;
  }
}
