/** The line at a shell's prompt, as the editing keys of readline leave it. */
export class TypedLine {
  #left: string[] = [];
  #right: string[] = [];
  readonly #history: string[] = [];
  #stepsBack = 0;

  get length(): number {
    return this.#left.length + this.#right.length;
  }

  type(text: string): void {
    for (const character of text) this.#left.push(character);
  }

  /** `key` is in lower case, such as `backspace` or `ctrl+w`. One that edits nothing is passed over. */
  press(key: string): void {
    const [left, right] = [this.#left, this.#right];
    const is = (...keys: string[]): boolean => keys.includes(key);
    if (is('space')) left.push(' ');
    else if (is('backspace', 'ctrl+h')) left.pop();
    else if (is('delete', 'ctrl+d')) right.shift();
    else if (is('left', 'ctrl+b')) right.unshift(...left.splice(-1));
    else if (is('right', 'ctrl+f')) left.push(...right.splice(0, 1));
    else if (is('home', 'ctrl+a')) [this.#left, this.#right] = [[], left.concat(right)];
    else if (is('end', 'ctrl+e')) [this.#left, this.#right] = [left.concat(right), []];
    else if (is('ctrl+u')) this.#left = [];
    else if (is('ctrl+k')) this.#right = [];
    else if (is('ctrl+w')) this.#left = [...left.join('').trimEnd().replace(/\S+$/, '')];
    else if (is('ctrl+c')) this.#recall(0);
    else if (is('up', 'ctrl+p')) this.#recall(Math.min(this.#history.length, this.#stepsBack + 1));
    else if (is('down', 'ctrl+n') && this.#stepsBack > 0) this.#recall(this.#stepsBack - 1);
  }

  enter(): string {
    const line = this.#left.concat(this.#right).join('');
    if (line.trim() !== '') this.#history.push(line);
    this.#recall(0);
    return line;
  }

  #recall(stepsBack: number): void {
    this.#stepsBack = stepsBack;
    [this.#left, this.#right] = [[...(this.#history[this.#history.length - stepsBack] ?? '')], []];
  }
}
