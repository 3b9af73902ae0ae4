// Passes a session's notices on to a host.
import { printNote } from '../runners/notices';
import type { Session, Transformed } from '../session';

export interface Reporter {
  warning(text: string): void;
  error(text: string): void;
}

/** Notes go straight to the terminal, as hosts hide what is less than a warning. */
export function report(session: Session, result: Transformed, reporter: Reporter): void {
  for (const { severity, text } of session.unsaid(result)) {
    if (severity !== 'note') reporter[severity](text);
    else if (text.includes('\n')) process.stderr.write(`${text}\n`);
    else printNote(text);
  }
}
