import { createTokenInstance, EmbeddedActionsParser, EOF, type IToken } from 'chevrotain';

/** A parser that never backtracks, and so can take its tokens in batches and forget those behind it. */
export abstract class StreamingParser extends EmbeddedActionsParser {
  /** Chevrotain's own: the index of the last token consumed. */
  declare private currIdx: number;
  private batches: Iterator<IToken[], undefined> | undefined;
  private window: IToken[] = [];
  private windowStart = 0;
  private readonly endOfInput: IToken = createTokenInstance(EOF, '', -1, 0, 0, 0, 0, 0);

  protected readFrom(batches: Iterator<IToken[], undefined> | undefined): void {
    this.input = [];
    this.batches = batches;
    this.window = [];
    this.windowStart = 0;
  }

  protected override LA(distance: number): IToken {
    while (this.batches && this.currIdx + distance - this.windowStart >= this.window.length) {
      const batch = this.batches.next().value;
      const passed = Math.max(this.currIdx - this.windowStart, 0);
      this.window = this.window.slice(passed).concat(batch ?? []);
      this.windowStart += passed;
      if (!batch) this.batches = undefined;
    }
    return this.window[this.currIdx + distance - this.windowStart] ?? this.endOfInput;
  }

  /** What Chevrotain's look-ahead functions call. */
  protected override LA_FAST(distance: number): IToken {
    const at = this.currIdx + distance - this.windowStart;
    return at < this.window.length ? this.window[at] : this.LA(distance);
  }
}
