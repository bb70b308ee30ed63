import { type Demo, responseNamed } from '../format/demo';
import { type Diagnostic, error } from '../format/diagnostic';
import type { Statement, Test } from '../format/directive';
import { LIMITS } from '../format/limits';
import type { ResponseFile } from '../format/response';
import type { Template } from '../format/template';
import type { Place } from '../format/token';
import { CLEAR_SCREEN } from '../terminal/escapes';
import { Conditions } from './conditions';
import type { Output } from './output';
import type { Reply, State, Variables } from './reply';

/** Told what a run does as it does it, for previews. */
export interface Observer {
  /** `variables` goes on changing. */
  entered?(response: ResponseFile, variables: Variables): void;
  read?(name: string, purpose: 'test' | 'print'): void;
  assigned?(name: string, value: string): void;
  /** A statement that played, or a conditional that opened a branch. */
  performed?(statement: Statement, output: readonly Output[]): void;
}

/** About as much as takes the time of one statement. */
const CHARACTERS_A_UNIT_OF_WORK = 1000;
const PARTS_A_UNIT_OF_WORK = 4;

/** Plays one response, includes and all. */
export function runResponse(demo: Demo, response: ResponseFile | undefined, state: State, observer?: Observer): Reply {
  const machine = new Machine(demo, state.variables, observer);
  if (response) machine.play(response, 0);
  const { output, variables, notes, exited, work, size, refusal } = machine;
  if (refusal) return { output: [], state, notes: [], exited: false, understood: true, work, size: 0, refusal };
  return { output, state: { ...state, variables }, notes, exited, understood: true, work, size };
}

class Machine {
  readonly output: Output[] = [];
  readonly notes: string[] = [];
  readonly variables: Map<string, string>;
  exited = false;
  work: number;
  size = 0;
  refusal: Diagnostic | undefined;
  readonly #demo: Demo;
  readonly #observer: Observer | undefined;
  #linesRun = 0;
  #printed = 0;
  #variablesLength = 0;

  constructor(demo: Demo, variables: Variables, observer?: Observer) {
    this.#observer = observer;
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
      if (this.exited || this.refusal) return;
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
      case 'assign': {
        const value = this.#expand(statement.template, LIMITS.variableLength);
        if (value.length > LIMITS.variableLength) this.#refuse(place, 'makes a variable larger than 1 MB');
        this.#variablesLength += value.length - (this.variables.get(statement.name.text)?.length ?? 0);
        if (this.#variablesLength > LIMITS.allVariablesLength)
          this.#refuse(place, 'takes all variables together past 32 MB');
        this.size += value.length;
        this.variables.set(statement.name.text, value);
        this.#observer?.assigned?.(statement.name.text, value);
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

  #holds({ name, value, negated }: Test): boolean {
    this.work += Math.floor(value.text.length / CHARACTERS_A_UNIT_OF_WORK);
    return ((this.variables.get(name.text) ?? '') === value.text) !== negated;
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

  #emit(kind: 'lines' | 'write', text: string, place: Place): void {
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
