import * as v from 'valibot';
import { EXPORT_FORMATS, SPEED_RANGE } from '../../shared/export-formats';
import { isPlainPath } from '../../shared/format/folder';
import { LIMITS } from '../../shared/format/limits';
import { DIGEST, whyNotMaskable } from '../../shared/format/mask-choices';
import { TOOL_NAMES } from '../../shared/format/settings';
import type { BlockingRequests, Messages, Requests } from '../../shared/ipc';
import { CUES, KEYS } from '../../shared/show/input';
import { ASSIGNABLE_ACTIONS, isAssignable, STAGE_ACTIONS } from '../../shared/show/keymap';
import { SCROLLBACK } from '../../shared/terminal/screen-record';

type Answered = Requests & BlockingRequests;
export type Payloads = Messages & { [Name in keyof Answered]: Parameters<Answered[Name]>[0] };

export const wholeNumber = (least: number, most = Number.MAX_SAFE_INTEGER): v.GenericSchema<number> =>
  v.pipe(v.number(), v.integer(), v.minValue(least), v.maxValue(most));

const nothing = v.undefined();
const grid = v.object({ columns: wholeNumber(2, 2000), rows: wholeNumber(1, 1000) });

export const bindings = v.pipe(
  v.array(
    v.object({
      chord: v.pipe(v.string(), v.nonEmpty(), v.maxLength(64), v.check(isAssignable)),
      action: v.picklist(ASSIGNABLE_ACTIONS),
    }),
  ),
  v.maxLength(100),
);

const shortText = v.pipe(v.string(), v.maxLength(4096));
const flag = v.optional(v.boolean());
const step = v.optional(wholeNumber(1));
const speed = v.optional(v.pipe(v.number(), v.minValue(SPEED_RANGE.least), v.maxValue(SPEED_RANGE.most)));
const demoPath = v.pipe(shortText, v.check(isPlainPath));
const demoFiles = v.map(demoPath, v.string());

export const unsavedFile = v.object({
  path: demoPath,
  text: v.optional(v.string()),
  origin: v.optional(demoPath),
  base: shortText,
  isConflicted: flag,
});
const unsaved = v.pipe(v.array(unsavedFile), v.maxLength(2 * LIMITS.demoFiles));

const formText = v.pipe(v.string(), v.maxLength(2 ** 20));
export const liveForm = v.object({
  program: formText,
  folder: formText,
  before: formText,
  patience: formText,
  failOn: formText,
  replace: formText,
  prompt: formText,
});

export const replacements = v.array(v.object({ from: formText, to: formText, isWord: flag }));

const sequence = v.pipe(v.string(), v.maxLength(16));
const cell = v.object({ row: wholeNumber(-SCROLLBACK, 1000), column: wholeNumber(0, 2000) });
const intent = v.variant('kind', [
  v.object({ kind: v.literal('text'), text: v.pipe(v.string(), v.maxLength(2 ** 20)) }),
  v.object({ kind: v.literal('key'), key: v.picklist(KEYS), held: flag, sequence: v.optional(sequence) }),
  v.object({ kind: v.literal('program-key'), sequence }),
  v.object({ kind: v.literal('cue'), cue: v.picklist(CUES) }),
  v.object({ kind: v.literal('jump'), step: wholeNumber(0) }),
  v.object({ kind: v.literal('cells'), from: cell, to: cell }),
  v.object({ kind: v.literal('stage'), action: v.picklist(STAGE_ACTIONS) }),
]);

/** What each channel accepts from a page. */
export const PAYLOADS: { readonly [Name in keyof Payloads]: v.GenericSchema<unknown, Payloads[Name]> } = {
  consoleReady: nothing,
  resizeStage: grid,
  acknowledge: nothing,
  askForScrollback: nothing,
  drive: intent,
  assignKeys: bindings,
  getWayBack: nothing,
  goLive: v.object({ position: wholeNumber(0), restarts: v.boolean(), steps: v.array(wholeNumber(0)) }),
  getSetup: nothing,
  getFont: nothing,
  getTalk: nothing,
  getProblems: nothing,
  cancelExport: nothing,
  showExport: nothing,
  quit: nothing,
  stayOpen: nothing,
  typeIntoRecording: v.string(),
  stopRecording: nothing,
  getRecordingSetup: nothing,
  record: v.object({ program: shortText, folder: shortText, size: grid, isForOpenDemo: v.boolean() }),
  rememberRecording: replacements,
  forgetReplacements: nothing,
  chooseLog: nothing,
  holdPastedLog: v.string(),
  holdUnfinishedRecording: nothing,
  readLog: v.object({ prompt: v.optional(shortText) }),
  maskLog: v.object({
    unticked: v.array(wholeNumber(0)),
    added: v.array(
      v.pipe(
        v.string(),
        v.check((text) => !whyNotMaskable(text)),
      ),
    ),
    digests: v.array(v.pipe(v.string(), v.regex(DIGEST))),
  }),
  checkForLeaks: demoFiles,
  releaseLog: v.object({ keepsRecording: v.boolean() }),
  exportDemo: v.object({ unsaved, to: v.picklist(EXPORT_FORMATS), from: step, until: step, speed }),
  getStudio: nothing,
  createDemo: v.object({ title: shortText, tool: v.optional(v.picklist(TOOL_NAMES)), files: v.optional(demoFiles) }),
  chooseDemo: nothing,
  chooseHome: nothing,
  openKnown: shortText,
  openDropped: v.pipe(shortText, v.nonEmpty()),
  openDroppedOnApp: nothing,
  closeDemo: nothing,
  keepDraft: v.object({ unsaved, folder: shortText, isAbandoned: flag }),
  save: v.object({ unsaved, mayUseUtf8: v.boolean() }),
  present: v.object({ unsaved, from: step, rehearse: flag, resume: flag }),
  trySearch: v.object({ source: v.string(), matchesCase: v.boolean(), texts: v.array(v.string()) }),
  getLiveForm: nothing,
  presentLive: v.object({ unsaved, form: liveForm, rehearse: v.boolean(), agreedTo: v.optional(shortText) }),
};
