const FIRST_CAPACITY = 1024;

/** A whole number for each position, in four bytes. One that was never set is 0. */
export class NumberColumn {
  private values = new Uint32Array(FIRST_CAPACITY);

  at(position: number): number {
    return this.values[position] ?? 0;
  }

  set(position: number, value: number): void {
    if (position >= this.values.length) {
      const larger = new Uint32Array(position * 2);
      larger.set(this.values);
      this.values = larger;
    }
    this.values[position] = value;
  }

  /** Without the room that lies beyond the last position. */
  save(lastPosition = Infinity): Uint32Array {
    return this.values.subarray(0, lastPosition + 1);
  }

  load(saved: Uint32Array): void {
    this.values = new Uint32Array(saved.length + FIRST_CAPACITY);
    this.values.set(saved);
  }
}

export interface SavedNames {
  readonly codes: Uint32Array;
  readonly names: string[];
}

/** A name for each position, where many positions share one. One that was never set is empty. */
export class NameColumn {
  private readonly codes = new NumberColumn();
  private names = [''];
  private readonly codeByName = new Map<string, number>();

  at(position: number): string {
    return this.names[this.codes.at(position)] ?? '';
  }

  set(position: number, name: string): void {
    let code = this.codeByName.get(name);
    if (code === undefined) {
      code = this.names.push(name) - 1;
      this.codeByName.set(name, code);
    }
    this.codes.set(position, code);
  }

  save(lastPosition: number): SavedNames {
    return { codes: this.codes.save(lastPosition), names: this.names };
  }

  load({ codes, names }: SavedNames): void {
    this.codes.load(codes);
    this.names = names;
    for (const [code, name] of names.entries()) {
      if (code > 0) this.codeByName.set(name, code);
    }
  }
}
