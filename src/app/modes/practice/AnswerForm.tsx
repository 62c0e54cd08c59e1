import { useState, type FormEvent, type ReactElement } from 'react';
import { messageOf } from '../../../scene/InputError';
import { capitalised } from '../../../scene/format';
import { readEntry } from '../../../scene/practice/marking';
import type { Answer, Field } from '../../../scene/practice/problem';

type Entries = Readonly<Record<string, string>>;

interface EntryProps {
  readonly field: Field;
  readonly text: string;
  /** Undefined until this text has been checked. */
  readonly right?: boolean;
  onChange(text: string): void;
}

function Entry({ field: { label, unit, signed, choices }, text, right, onChange }: EntryProps): ReactElement {
  const shared = { 'aria-label': label, 'aria-invalid': right === false, value: text };
  return (
    <label className={choices ? 'entry wide' : 'entry'}>
      <span>
        {label}
        {right !== undefined && <b className={right ? 'right' : 'wrong'}>{right ? ' ✓' : ' ✗'}</b>}
      </span>
      {choices ? (
        <select {...shared} onChange={({ target }) => onChange(target.value)}>
          <option value="" hidden />
          {choices.map((choice, index) => (
            <option key={choice} value={index}>
              {capitalised(choice)}
            </option>
          ))}
        </select>
      ) : (
        <input
          {...shared}
          type="text"
          // A phone's number pad has no minus.
          inputMode={signed ? 'text' : 'decimal'}
          autoComplete="off"
          autoCapitalize="off"
          spellCheck={false}
          onChange={({ target }) => onChange(target.value)}
        />
      )}
      {unit}
    </label>
  );
}

interface AnswerFormProps {
  readonly fields: readonly Field[];
  /** The fields that were not right at the last check. */
  readonly wrong?: readonly string[];
  /** May throw an InputError. */
  onCheck(answer: Answer): void;
}

export function AnswerForm({ fields, wrong, onCheck }: AnswerFormProps): ReactElement {
  const [entries, setEntries] = useState<Entries>({});
  const [checked, setChecked] = useState<Entries>({});
  const [fault, setFault] = useState('');
  const check = (event: FormEvent): void => {
    event.preventDefault();
    try {
      onCheck(
        Object.fromEntries(fields.map((field) => [field.name, readEntry(field, entries[field.name] ?? '')])),
      );
      setChecked(entries);
      setFault('');
    } catch (error) {
      setFault(messageOf(error));
    }
  };
  return (
    <form onSubmit={check}>
      {fields.map((field) => (
        <Entry
          key={field.name}
          field={field}
          text={entries[field.name] ?? ''}
          right={
            wrong && entries[field.name] === checked[field.name] ? !wrong.includes(field.name) : undefined
          }
          onChange={(text) => setEntries({ ...entries, [field.name]: text })}
        />
      ))}
      <button className={wrong?.length === 0 ? '' : 'primary'}>Check</button>
      {fault && (
        <p role="alert" className="wrong">
          {fault}
        </p>
      )}
    </form>
  );
}
