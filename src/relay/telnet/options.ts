/** How often one option is answered with no data between. A peer that asks more often is looping. */
export const MAX_ANSWERS = 8;

/**
 * Negotiates the options of one side, as in RFC 1143. An option that we withdraw is off at once,
 * and the peer's agreement to that needs no answer, so the WANTNO state is not needed.
 */
export class OptionNegotiator {
  private readonly states = new Map<number, 'asked' | 'on'>();
  private readonly answers = new Map<number, number>();

  constructor(
    private readonly supported: readonly number[],
    private readonly send: (isYes: boolean, option: number) => void,
    private readonly changed: (option: number, isOn: boolean) => void,
  ) {}

  isSettled(option: number): boolean {
    return this.states.get(option) !== 'asked';
  }

  isOn(option: number): boolean {
    return this.states.get(option) === 'on';
  }

  request(option: number): void {
    if (this.states.has(option)) return;
    this.states.set(option, 'asked');
    this.send(true, option);
  }

  withdraw(option: number): void {
    if (!this.isOn(option)) return;
    this.states.delete(option);
    this.send(false, option);
  }

  /** The peer sent WILL or DO (yes), or WONT or DONT (no). */
  receive(isYes: boolean, option: number): void {
    const state = this.states.get(option);
    if (isYes ? state === 'on' : state === undefined) return;
    const isOn = isYes && this.supported.includes(option);
    if (state !== 'asked') {
      const answers = this.answers.get(option) ?? 0;
      // Turning an option off may never be refused, and cannot keep a loop going by itself.
      if (isYes && answers >= MAX_ANSWERS) return;
      this.answers.set(option, answers + 1);
      this.send(isOn, option);
    }
    if (isOn) this.states.set(option, 'on');
    else this.states.delete(option);
    this.changed(option, isOn);
  }

  resetLoopGuard(): void {
    if (this.answers.size > 0) this.answers.clear();
  }
}
