import { type Demo, responseNamed } from '../format/demo';
import { type Diagnostic, error } from '../format/diagnostic';
import type { Statement, Test } from '../format/directive';
import { LIMITS } from '../format/limits';
import { checksumOf } from '../format/portable';
import type { ResponseFile } from '../format/response';
import type { Template } from '../format/template';
import type { Place, Token } from '../format/token';
import { echoOf } from '../terminal/echo';
import { CLEAR_SCREEN } from '../terminal/escapes';
import { Conditions } from './conditions';
import type { Output } from './output';
import { type Answer, HIDDEN, type Question, type Reply, type State, type Variables } from './reply';

/** Told what a run does as it does it, for previews. */
export interface Observer {
  /** `variables` goes on changing. */
  entered?(response: ResponseFile, variables: Variables): void;
  read?(name: string, purpose: 'test' | 'print'): void;
  assigned?(name: string, value: string): void;
  /** A question was answered into this variable. */
  answered?(name: string): void;
  /** A statement that played, or a conditional that opened a branch. */
  performed?(statement: Statement, output: readonly Output[]): void;
}

/** About as much as takes the time of one statement. */
const CHARACTERS_A_UNIT_OF_WORK = 1000;
const PARTS_A_UNIT_OF_WORK = 4;

export interface RunOptions {
  /** For its questions, in order. */
  readonly answers?: readonly string[];
  /** Nobody is there to be asked, so a question past the answers gets an empty line. */
  readonly isUnattended?: boolean;
  readonly observer?: Observer;
}

/** Plays one response, includes and all, up to the first question that has no answer. */
export function runResponse(
  demo: Demo,
  response: ResponseFile | undefined,
  state: State,
  options: RunOptions = {},
): Reply {
  const machine = new Machine(demo, state, options);
  if (response) machine.play(response, 0);
  const { output, variables, hidden, question, answers, notes, exited, work, size, refusal } = machine;
  if (refusal)
    return { output: [], state, answers, notes: [], exited: false, understood: true, work, size: 0, refusal };
  return {
    output,
    state: { ...state, variables, hidden },
    question,
    answers,
    notes,
    exited,
    understood: true,
    work,
    size,
  };
}

class Machine {
  readonly output: Output[] = [];
  readonly notes: string[] = [];
  readonly variables: Map<string, string>;
  readonly answers: Answer[] = [];
  hidden: ReadonlySet<string>;
  question: Question | undefined;
  exited = false;
  work: number;
  size = 0;
  refusal: Diagnostic | undefined;
  readonly #demo: Demo;
  readonly #observer: Observer | undefined;
  readonly #options: RunOptions;
  #linesRun = 0;
  #printed = 0;
  #variablesLength = 0;

  constructor(demo: Demo, { variables, hidden }: State, options: RunOptions) {
    this.#options = options;
    this.#observer = options.observer;
    this.hidden = hidden;
    this.#demo = demo;
    this.variables = new Map(variables);
    this.work = variables.size;
    for (const value of variables.values()) this.#variablesLength += value.length;
  }

  play(response: ResponseFile, depth: number): void {
    this.#observer?.entered?.(response, this.variables);
    const conditions = new Conditions(response.flat);
    const { statements, branchEnds } = response;
    for (let index = 0, statement = statements[0]; statement; statement = statements[++index]) {
      this.work++;
      this.#linesRun += statement.kind === 'lines' && conditions.playing ? statement.count : 1;
      if (this.#linesRun > LIMITS.linesRun) this.#refuse(statement.place, 'runs more than 2 million lines');
      if (this.work > LIMITS.commandWork) this.#refuse(statement.place, 'expands or compares millions of values');
      if (this.exited || this.refusal || this.question) return;
      const outputBefore = this.output.length;
      if (!this.#steer(statement, conditions) && conditions.playing) this.#perform(statement, depth);
      if (!conditions.playing) index = (branchEnds.get(statement) ?? index + 1) - 1;
      else if (statement.kind !== 'include') this.#observer?.performed?.(statement, this.output.slice(outputBefore));
    }
  }

  /** Handles the statements that act even in a false branch. */
  #steer(statement: Statement, conditions: Conditions): boolean {
    switch (statement.kind) {
      case 'if':
      case 'elif':
        if (statement.test && conditions.heeds(statement.kind))
          this.#observer?.read?.(statement.test.name.text, 'test');
        conditions[statement.kind](statement.test && this.#holds(statement.test));
        if (!statement.test && conditions.testing) this.#internalError(2, statement.place);
        return true;
      case 'else':
      case 'endif':
        conditions[statement.kind]();
        return true;
      case 'unknown':
        this.#internalError(3, statement.place);
        return true;
      default:
        return false;
    }
  }

  #perform(statement: Statement, depth: number): void {
    const { place } = statement;
    switch (statement.kind) {
      case 'lines':
        this.#emit('lines', statement.text, place);
        break;
      case 'print':
        this.#emit('lines', `${this.#expand(statement.template, LIMITS.printedLength)}\n`, place);
        break;
      case 'write':
        this.#emit('write', this.#expand(statement.template, LIMITS.printedLength), place);
        break;
      case 'clear':
        this.#emit('write', CLEAR_SCREEN, place);
        break;
      case 'sleep':
        this.output.push({ kind: 'sleep', ms: statement.ms });
        break;
      case 'wait':
        this.output.push({ kind: 'wait', ms: statement.ms, isForInterrupt: statement.isForInterrupt });
        break;
      case 'ask':
        this.#ask(statement.name, statement.isHidden);
        break;
      case 'assign': {
        const { name, template } = statement;
        const value = this.#expand(template, LIMITS.variableLength);
        const isHidden =
          this.hidden.size > 0 && template.some((part) => typeof part !== 'string' && this.hidden.has(part.text));
        this.#assign(name.text, value, isHidden, place);
        this.#observer?.assigned?.(name.text, value);
        break;
      }
      case 'bad-assign':
        this.#internalError(1, place);
        break;
      case 'include': {
        const included = responseNamed(this.#demo, statement.file);
        if (included && depth >= LIMITS.includeDepth) this.#refuse(place, `nests includes more than ${depth} deep`);
        else if (included) this.play(included, depth + 1);
        break;
      }
      case 'note':
        this.#count(statement.text, place);
        this.notes.push(statement.text);
        break;
      case 'exit':
        this.exited = true;
        break;
    }
  }

  #ask({ text: name, place }: Token, isHidden: boolean): void {
    const { answers = [], isUnattended } = this.#options;
    const text = answers[this.answers.length] ?? (isUnattended ? '' : undefined);
    if (text === undefined) {
      this.question = { kind: 'question', isHidden };
      return;
    }
    this.answers.push({ text, isHidden });
    this.#emit('answer', `${isHidden ? '' : echoOf(text)}\n`, place);
    this.#assign(name, text, isHidden, place);
    this.#observer?.answered?.(name);
  }

  #assign(name: string, value: string, isHidden: boolean, place: Place): void {
    this.#variablesLength += value.length - (this.variables.get(name)?.length ?? 0);
    if (value.length > LIMITS.variableLength) this.#refuse(place, 'makes a variable larger than 1 MB');
    if (this.#variablesLength > LIMITS.allVariablesLength)
      this.#refuse(place, 'takes all variables together past 32 MB');
    this.size += value.length;
    this.variables.set(name, value);
    if (isHidden !== this.hidden.has(name))
      this.hidden = new Set(isHidden ? [...this.hidden, name] : [...this.hidden].filter((other) => other !== name));
  }

  #holds({ name, value, negated }: Test): boolean {
    this.work += Math.floor(value.text.length / CHARACTERS_A_UNIT_OF_WORK);
    const actual = this.variables.get(name.text) ?? '';
    return (
      (actual === value.text || (this.hidden.has(name.text) && this.#fitsChecksum(actual, value.text))) !== negated
    );
  }

  /** An exported page lacks the password, but still knows it when it is typed by hand. Its script types dots. */
  #fitsChecksum(actual: string, dots: string): boolean {
    const checksum = this.#demo.checksums?.get(dots);
    return checksum !== undefined && actual !== '' && !actual.includes(HIDDEN) && checksumOf(actual) === checksum;
  }

  /** Stops growing once past `limit`, which the caller then notices. */
  #expand(template: Template, limit: number): string {
    let text = '';
    this.work += Math.floor(template.length / PARTS_A_UNIT_OF_WORK);
    for (const part of template) {
      if (typeof part !== 'string') this.#observer?.read?.(part.text, 'print');
      text += typeof part === 'string' ? part : (this.variables.get(part.text) ?? '');
      if (text.length > limit) break;
    }
    return text;
  }

  #emit(kind: 'lines' | 'write' | 'answer', text: string, place: Place): void {
    this.#count(text, place);
    this.output.push({ kind, text });
  }

  #count({ length }: string, place: Place): void {
    this.#printed += length;
    this.size += length;
    if (this.#printed > LIMITS.printedLength) this.#refuse(place, 'prints more than 64 MB');
  }

  #internalError(number: 1 | 2 | 3, place: Place): void {
    this.#emit('lines', `Internal debugger error ${number}\n`, place);
  }

  #refuse(place: Place, reason: string): void {
    this.refusal ??= error(place, 'limit', `The command is refused: it ${reason}.`);
  }
}
