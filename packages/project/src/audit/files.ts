import { SdlkitError } from '@sdlkit/core';
import type { Compilation, Diagnostic, Position } from '@sdlkit/core';
import { Auditor, guardStack, positionAt, warningAt } from '@sdlkit/core/internal';
import type { HiddenName } from '@sdlkit/core/internal';
import { placeOf } from '../files/encoding.ts';
import { displayPath } from '../files/read.ts';
import { readContent } from './content.ts';
import type { Content } from './content.ts';
import { wholeFile } from './excerpt.ts';
import type { Place } from './excerpt.ts';
import { languageOf } from './language.ts';
import { Search } from './search.ts';

export interface ShippedFile {
  /** Absolute. */
  readonly path: string;
  /** Default: what is at `path`. */
  readonly content?: string | Uint8Array | undefined;
}

export interface AuditFinding extends Diagnostic {
  readonly coordinate: string;
}

export interface AuditReport {
  /** A `hidden-name-shipped` warning for each hidden element in each file, at the first place. */
  readonly findings: AuditFinding[];
  /** A `not-audited` warning for each file that could not be read, or not all of it. */
  readonly unread: Diagnostic[];
  /** The paths of the files whose text was read. */
  readonly read: string[];
  /** The paths of the files that are not text, such as images. */
  readonly binary: string[];
  /** How many definitions, operations and fragments were read, in any shape. */
  pieces: number;
}

/** An operation in one file can have an alias that explains the key of a result in another. */
interface Aliases {
  /** The hidden fields whose names are also aliases. */
  readonly coordinates: Set<string>;
  /** The findings that rest only on the keys of results. */
  readonly doubtful: Set<AuditFinding>;
}

interface Sighting {
  readonly finding: HiddenName;
  readonly place: Place;
}

/**
 * Searches files for the elements that a compilation's filter hides. It runs nothing that it reads.
 * Undefined if the filter hides nothing.
 */
export function auditFiles(
  compilation: Compilation,
  files: Iterable<ShippedFile>,
): AuditReport | undefined {
  const auditor = Auditor.of(compilation);
  if (auditor === undefined) return undefined;
  const report: AuditReport = { findings: [], unread: [], read: [], binary: [], pieces: 0 };
  const aliases: Aliases = { coordinates: new Set(), doubtful: new Set() };
  for (const { path, content: given } of files) {
    try {
      const content = readContent(path, given);
      if (content === undefined) report.binary.push(path);
      else if (content.text.trim() !== '') auditText(auditor, path, content, report, aliases);
    } catch (error) {
      if (!(error instanceof SdlkitError)) throw error;
      report.unread.push(notAudited(path, reasonFor(error)));
    }
  }
  const isAlias = (finding: AuditFinding): boolean =>
    aliases.doubtful.has(finding) && aliases.coordinates.has(finding.coordinate);
  return { ...report, findings: report.findings.filter((finding) => !isAlias(finding)) };
}

function auditText(
  auditor: Auditor,
  path: string,
  { text, name }: Content,
  report: AuditReport,
  aliases: Aliases,
): void {
  const pieces = new Set<string>();
  const found = new Map<string, Sighting>();
  let malformed: Place | undefined;
  const search = new Search(auditor, text.length, {
    onPiece(piece, excerpt) {
      // Two readers can meet the same piece.
      pieces.add(excerpt.locate(piece.start).key);
      for (const { coordinate } of piece.aliases) aliases.coordinates.add(coordinate);
      for (const finding of piece.findings) {
        const { coordinate } = finding.element;
        const sighting = { finding, place: excerpt.locate(finding.start) };
        if (isBetter(sighting, found.get(coordinate))) found.set(coordinate, sighting);
      }
    },
    onMalformed(excerpt) {
      malformed ??= excerpt.locate(0);
    },
  });
  try {
    guardStack(() => search.read(wholeFile(text), languageOf(name, text)));
  } finally {
    // What was found before a failure still counts.
    const source = { name: displayPath(path), body: text, locationOffset: { line: 1, column: 1 } };
    const inOrder = [...found.values()].sort((a, b) => a.place.offset - b.place.offset);
    for (const [index, { finding, place }] of inOrder.entries()) {
      // A second copy of a schema has thousands of findings. One code frame shows what the file is.
      const position = positionAt(source, place.offset, index === 0);
      const diagnostic = toDiagnostic(finding, auditor.explain(finding), place, position);
      report.findings.push(diagnostic);
      if (finding.mayBeAlias) aliases.doubtful.add(diagnostic);
    }
    report.pieces += pieces.size;
  }
  report.read.push(path);
  if (malformed === undefined) return;
  const what = malformed.source ? `its source ${malformed.source.name}` : 'its code';
  const reason = `Cannot read all of this file: ${what} has an unclosed string or bracket, or nests too deeply.`;
  report.unread.push(notAudited(path, reason));
}

/** The first place is reported, but a sure one goes before a key that may be an alias. */
function isBetter({ finding, place }: Sighting, other: Sighting | undefined): boolean {
  if (other === undefined) return true;
  if (finding.mayBeAlias !== other.finding.mayBeAlias) return other.finding.mayBeAlias;
  return place.offset < other.place.offset;
}

function toDiagnostic(
  finding: HiddenName,
  reason: string,
  { source }: Place,
  position: Position,
): AuditFinding {
  const { coordinate } = finding.element;
  const where = source
    ? `in the source map's copy of ${source.name}, line ${placeOf(source.text, source.offset).line}`
    : 'here';
  const message = `"${coordinate}" is hidden (${reason}), but ships ${where}.`;
  return { ...warningAt('hidden-name-shipped', message, position), coordinate };
}

function reasonFor({ diagnostics: [first] }: SdlkitError): string {
  const isTooDeep = first === undefined || first.code === 'too-deep';
  return isTooDeep ? 'Cannot read all of this file: its data nests too deeply.' : first.message;
}

function notAudited(path: string, reason: string): Diagnostic {
  const message = `${reason} It may hold hidden names.`;
  return warningAt('not-audited', message, { file: displayPath(path) });
}
