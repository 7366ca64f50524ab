/** A running sum that keeps what each addition rounds off (Neumaier), so a long one gains no noise. */
export class Total {
  private sum = 0;
  private lost = 0;

  get value(): number {
    return this.sum + this.lost;
  }

  add(term: number): void {
    const next = this.sum + term;
    const isSumLarger = Math.abs(this.sum) >= Math.abs(term);
    this.lost += isSumLarger ? this.sum - next + term : term - next + this.sum;
    this.sum = next;
  }
}
