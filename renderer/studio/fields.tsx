import { type ComponentProps, type ReactElement, useId, useState } from 'react';

interface FieldProps {
  readonly label: string;
  readonly value: string;
  onChange(value: string): void;
  readonly hint?: string;
  readonly isCode?: boolean;
}

interface TextFieldProps
  extends FieldProps,
    Pick<ComponentProps<'input'>, 'autoFocus' | 'placeholder' | 'required' | 'readOnly'> {
  /** Makes it a field of several lines. */
  readonly rows?: number;
  /** The hint says what is wrong. */
  readonly isInvalid?: boolean;
  readonly suggestions?: readonly string[];
  /** Takes the focus when its dialog opens. */
  readonly isFirst?: boolean;
}

/** While it has the focus it shows what was typed, even if the demo's files spell that differently. */
export function TextField({
  label,
  value,
  onChange,
  hint,
  isCode,
  rows,
  suggestions,
  isFirst,
  isInvalid,
  ...rest
}: TextFieldProps): ReactElement {
  const id = useId();
  const [typed, setTyped] = useState<string>();
  const common = {
    ...rest,
    id,
    value: typed ?? value,
    className: isCode ? 'code' : '',
    'aria-describedby': hint && `${id}-hint`,
    'aria-invalid': isInvalid,
    'data-first-field': isFirst || undefined,
    onBlur: () => setTyped(undefined),
    onChange(event: { target: { value: string } }) {
      setTyped(event.target.value);
      onChange(event.target.value);
    },
  };
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      {rows ? (
        <textarea {...common} rows={rows} wrap={isCode ? 'off' : 'soft'} />
      ) : (
        <input {...common} list={suggestions && `${id}-list`} />
      )}
      {suggestions && (
        <datalist id={`${id}-list`}>
          {suggestions.map((suggestion) => (
            <option key={suggestion} value={suggestion} />
          ))}
        </datalist>
      )}
      {hint && (
        <small id={`${id}-hint`} className={isInvalid ? 'error' : 'quiet'}>
          {hint}
        </small>
      )}
    </div>
  );
}

export function ChoiceField({
  label,
  value,
  onChange,
  isCode,
  choices,
}: FieldProps & { choices: readonly (readonly [value: string, label: string])[] }): ReactElement {
  const id = useId();
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      <select id={id} className={isCode ? 'code' : ''} value={value} onChange={(event) => onChange(event.target.value)}>
        {choices.map(([choice, text]) => (
          <option key={choice} value={choice}>
            {text}
          </option>
        ))}
      </select>
    </div>
  );
}

export function Checkbox({
  label,
  checked,
  onChange,
}: {
  label: string;
  checked: boolean;
  onChange(checked: boolean): void;
}): ReactElement {
  return (
    <label className="row">
      <input type="checkbox" checked={checked} onChange={(event) => onChange(event.target.checked)} />
      {label}
    </label>
  );
}
