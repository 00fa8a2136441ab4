import { useState } from "react";
import { TextField } from "../ui/fields";

/** A password typed twice. `check` shows what is wrong, and returns true if nothing is. */
export function useNewPassword(minLength = 8) {
  const [password, setPassword] = useState("");
  const [again, setAgain] = useState("");
  const [checked, setChecked] = useState(false);
  const tooShort = password.length < minLength ? `Use at least ${minLength} characters.` : undefined;
  const differs = password === again ? undefined : "The two passwords differ.";
  function check(): boolean {
    setChecked(true);
    return !tooShort && !differs;
  }
  return { password, setPassword, again, setAgain, check, faults: checked ? { tooShort, differs } : {} };
}

export function NewPassword({
  state,
  hint = "At least 8 characters.",
  autoFocus,
}: {
  state: ReturnType<typeof useNewPassword>;
  hint?: string;
  autoFocus?: boolean;
}) {
  const common = { type: "password", autoComplete: "new-password" };
  return (
    <>
      <TextField
        {...common}
        label="New password"
        hint={hint}
        error={state.faults.tooShort}
        autoFocus={autoFocus}
        value={state.password}
        onChange={state.setPassword}
      />
      <TextField
        {...common}
        label="Repeat it"
        error={state.faults.differs}
        value={state.again}
        onChange={state.setAgain}
      />
    </>
  );
}
