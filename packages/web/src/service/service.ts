import { trustOf } from "@noether/check-command/trust/trust";
import { showing } from "@noether/check-command/verdict";
import { type Certified, type Rejected, type Verdict, verdictDocument, verify } from "@noether/checker";
import { showTerm } from "@noether/checker/terms";
import { requireSearchable } from "@noether/cli/tasks/searchable";
import { checkCertificate } from "@noether/cpf/check";
import { InputError } from "@noether/readers/input-error";
import type { Notation } from "@noether/readers/problems/read";
import { describeComparison, stepsWithOrders } from "@noether/report/compare";
import { describeProof } from "@noether/report/describe/proof";
import type { Document, Section } from "@noether/report/model";
import { allSections, HtmlWriter, stepHeading } from "@noether/report/print/html";
import { browserProver, warmUp } from "../threads/prover.ts";
import { exported } from "./export.ts";
import { chunksOf, isCertificate, textOf } from "./input.ts";
import { LoopWalk } from "./loop.ts";
import {
  type Export,
  type Format,
  type Frame,
  type Input,
  OPENING,
  type OutlineStep,
  type Progress,
  type Result,
  type Search,
  type Service,
} from "./messages.ts";
import { partsOf } from "./parts.ts";
import { problemIn, readingOf } from "./reading.ts";
import { askServer } from "./server.ts";
import { describeOpen, reasonOf } from "./undecided.ts";

/** Milliseconds between two reports of progress. */
const PACE = 100;
const OFFERED_ORDERS = 200;

function outlineOf(sections: readonly Section[]): OutlineStep[] {
  return sections.map((section) => ({
    number: section.number,
    heading: stepHeading(section),
    status: section.status,
    branches: section.branches.map(({ title, sections }) => ({ title, steps: outlineOf(sections) })),
  }));
}

/** What the page shows now. Its terms cannot leave the worker. */
interface Shown {
  verdict?: Certified | Rejected;
  notation?: Notation;
  loop?: LoopWalk | undefined;
  /** With and without derivations. */
  readonly documents: Map<boolean, Document>;
}

export class PageService implements Service {
  readonly warmUp = warmUp;
  readonly text = textOf;
  readonly read = readingOf;
  private readonly prover = browserProver();
  private shown: Shown = { documents: new Map() };

  constructor(private readonly emit: (progress: Progress) => void) {}

  async run(input: Input, search: Search, server: string | undefined): Promise<Result> {
    this.shown = { documents: new Map() };
    const { content, name: file } = input;
    if (await isCertificate(content)) return this.show(await checkCertificate(chunksOf(content), { file }));
    try {
      return await this.prove(input, search, server);
    } catch (error) {
      if (error instanceof InputError) return { word: "UNSUPPORTED", message: error.message };
      throw error;
    }
  }

  part(step: number, index: number, explain: boolean): { html: string; isLast: boolean } {
    const { notation, opening, sections } = this.document(explain);
    const parts = partsOf(step === OPENING ? opening : allSections(sections)[step - 1]!.blocks);
    return { html: new HtmlWriter(notation).blocks(parts[index] ?? []), isLast: index + 1 >= parts.length };
  }

  frame(index: number): Frame {
    const { blocks, ...frame } = showing({}, () => this.shown.loop!.frame(index));
    return { ...frame, html: new HtmlWriter(this.document(false).notation).blocks(blocks) };
  }

  compare(step: number, left: string, right: string): { html: string } {
    const { document } = describeComparison(this.shown.verdict as Certified, left, right, step);
    return { html: new HtmlWriter(document.notation).blocks(partsOf(document.opening)[0]!) };
  }

  save(format: Format, explain: boolean): Promise<Export> {
    return exported(this.shown.verdict!, { format, explain, notation: this.shown.notation });
  }

  private async prove(input: Input, search: Search, server: string | undefined): Promise<Result> {
    const { problem, warnings, notation } = await problemIn(input);
    requireSearchable(problem, search.order, input.name);
    this.shown.notation = notation;
    let [attempts, reported] = [0, -PACE];
    const onProgress = (line: string): void => {
      attempts++;
      if (performance.now() < reported + PACE) return;
      reported = performance.now();
      this.emit({ attempts, line });
    };
    const own = server === undefined ? await this.prover.prove(problem, { ...search, onProgress }) : undefined;
    const outcome = own ?? (await askServer(server!, problem, search, onProgress));
    const faults = "faults" in outcome ? outcome.faults : [];
    const notes = [...warnings.map(({ message }) => `Warning: ${message}`), ...new Set(faults)];
    if (outcome.answer === "MAYBE") {
      const document = describeOpen(outcome);
      this.shown.documents.set(false, document).set(true, document);
      return {
        word: "MAYBE",
        message: reasonOf(outcome, search),
        notes,
        outline: outlineOf(document.sections),
      };
    }
    // A server's certificate must prove its answer for the problem as it was read here.
    const verdict =
      own && "checked" in own ? own.checked : verify(outcome.certificate, { problem, answer: outcome.answer });
    return { ...this.show(verdict), notes };
  }

  private show(verdict: Verdict): Result {
    if (verdict.verdict === "UNSUPPORTED") {
      const advice = verdict.limit ? ". The command noether-check can go further than this page." : "";
      return { word: "UNSUPPORTED", message: verdict.reason + advice };
    }
    this.shown.verdict = verdict;
    const document = this.document(false);
    const [outline, sections] = [outlineOf(document.sections), allSections(document.sections)];
    if (verdict.verdict === "REJECTED") {
      const failed = sections.find((section) => section.status === "failed");
      const place = failed ? `Step ${failed.number}` : "It";
      return { word: "REJECTED", message: `${place} fails the condition: ${verdict.condition.text}.`, outline };
    }
    this.shown.loop = LoopWalk.of(verdict, document);
    const orders = stepsWithOrders(verdict)
      .slice(0, OFFERED_ORDERS)
      .map(({ number, goal: { problem } }) => {
        const [rule] = "pairs" in problem ? problem.pairs : problem.rules;
        const sides = rule ? ([showTerm(rule.lhs), showTerm(rule.rhs)] as const) : (["", ""] as const);
        return { number, heading: stepHeading(sections[number - 1]!), sides };
      });
    return {
      word: "CERTIFIED",
      answer: verdict.certificate.answer,
      message: `The kernel confirms ${showing({}, () => verdictDocument(verdict)).message.split(":")[0]}.`,
      outline,
      trust: trustOf(verdict),
      orders,
      hasLoop: this.shown.loop !== undefined,
    };
  }

  private document(explain: boolean): Document {
    const { documents, verdict, notation } = this.shown;
    if (!documents.has(explain))
      documents.set(
        explain,
        showing({}, () => describeProof(verdict!, { explain, notation })),
      );
    return documents.get(explain)!;
  }
}
