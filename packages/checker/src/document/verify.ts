import { beyondLimits, check, type Verdict } from "../check.ts";
import { type Limits, withLimits } from "../limits.ts";
import { Signature } from "../terms/symbol.ts";
import { decodeCertificate, decodeProblem } from "./decode.ts";
import { type CertificateDocument, FORMAT_VERSION, MalformedDocument, type ProblemDocument } from "./document.ts";
import { type Validator, validateCertificate, validateProblem } from "./validators.generated.js";

export interface VerifyOptions {
  /** The problem that the certificate must be about. */
  readonly problem?: ProblemDocument | undefined;
  /** The answer that it must prove. */
  readonly answer?: "YES" | "NO" | undefined;
  readonly limits?: Partial<Limits> | undefined;
}

/** Throws a MalformedDocument that names the first place where the data departs from the schema. */
export function requireValid(validate: Validator, what: string, data: unknown): void {
  if (validate(data)) return;
  const { instancePath, keyword, message, params } = validate.errors![0]!;
  let cause = message;
  if (params.error === "mapping") cause = `has the unknown ${params.tag} ${JSON.stringify(params.tagValue)}`;
  if (keyword === "additionalProperties") cause = `has the unknown field ${JSON.stringify(params.additionalProperty)}`;
  if (keyword === "const") cause = `must be ${JSON.stringify(params.allowedValue)}`;
  if (keyword === "enum") cause = `must be one of ${JSON.stringify(params.allowedValues)}`;
  const place = instancePath.length > 200 ? `…${instancePath.slice(-200)}` : instancePath || "/";
  throw new MalformedDocument(`the ${what} is malformed: ${place} ${cause}`);
}

/** The verdict on any value that claims to be a certificate: validate, decode into new terms, check. */
export function verify(document: unknown, { problem, answer, limits = {} }: VerifyOptions = {}): Verdict {
  try {
    const version = (document as { version?: unknown } | null | undefined)?.version;
    if (typeof version === "number" && version > FORMAT_VERSION) {
      throw new MalformedDocument(
        `the certificate has format version ${version}, and this release reads ${FORMAT_VERSION}`,
      );
    }
    requireValid(validateCertificate, "certificate", document);
    if (problem) requireValid(validateProblem, "problem", problem);
    const signature = new Signature();
    const [certificate, expected] = withLimits(
      limits,
      () =>
        [
          decodeCertificate(document as CertificateDocument, signature),
          problem && decodeProblem(problem, signature),
        ] as const,
    );
    return check(certificate, { problem: expected, answer }, limits);
  } catch (error) {
    return error instanceof MalformedDocument ? { verdict: "UNSUPPORTED", reason: error.message } : beyondLimits(error);
  }
}
