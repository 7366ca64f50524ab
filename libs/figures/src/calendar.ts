const DAY = 86_400_000;
const SERIAL_OF_1970 = 25_569;

/** In an expression a date is its spreadsheet serial number. */
export function serialOfDate(isoDate: string): number {
  return Date.parse(`${isoDate}T00:00:00Z`) / DAY + SERIAL_OF_1970;
}

export function dateOfSerial(serial: number): Date {
  return new Date((serial - SERIAL_OF_1970) * DAY);
}

/** Whether the text is a real day, written YYYY-MM-DD. */
export function isIsoDate(text: string): boolean {
  if (!/^\d{4}-\d\d-\d\d$/.test(text)) return false;
  const serial = serialOfDate(text);
  return !Number.isNaN(serial) && dateOfSerial(serial).toISOString().startsWith(text);
}
