"use client";

import { useMutation } from "@tanstack/react-query";
import { useState, type FormEvent, type ReactNode } from "react";
import { api } from "../api/client";
import { useApi } from "../api/queries";
import { Button } from "../ui/Button";
import { TextField } from "../ui/fields";
import { Notice } from "../ui/Notice";
import { NewPassword, useNewPassword } from "./NewPassword";

/** Goes to the page that was asked for, as long as it is one of ours. */
function goOn(): void {
  const asked = new URLSearchParams(location.search).get("next") ?? "/";
  const next = URL.canParse(asked, location.origin) ? new URL(asked, location.origin) : undefined;
  location.assign(next?.origin === location.origin ? next.href : "/");
}

interface FormProps {
  readonly title: string;
  readonly button: string;
  isValid?(): boolean;
  send(): Promise<unknown>;
  readonly children: ReactNode;
}

function EntryForm({ title, button, isValid, send, children }: FormProps) {
  const { mutate, error, isPending } = useMutation({ mutationFn: send, onSuccess: goOn });
  function submit(event: FormEvent): void {
    event.preventDefault();
    if (isValid?.() ?? true) mutate();
  }
  return (
    <form onSubmit={submit} className="flex flex-col gap-3.5 rounded-xl border bg-surface p-6 shadow-sm">
      <h1 className="text-lg font-semibold">{title}</h1>
      {children}
      {error && <Notice kind="error">{error.message}</Notice>}
      <Button type="submit" variant="primary" isDisabled={isPending}>
        {button}
      </Button>
    </form>
  );
}

function SignInForm() {
  const [username, setUsername] = useState("");
  const [password, setPassword] = useState("");
  return (
    <EntryForm
      title="Sign in"
      button="Sign in"
      send={() => api("POST /api/session", { body: { username: username.trim(), password } })}
    >
      <TextField label="User name" autoComplete="username" autoFocus required value={username} onChange={setUsername} />
      <TextField
        label="Password"
        type="password"
        autoComplete="current-password"
        required
        value={password}
        onChange={setPassword}
      />
    </EntryForm>
  );
}

function SetupForm({ needsToken }: { needsToken: boolean }) {
  const chosen = useNewPassword();
  const [token, setToken] = useState("");
  return (
    <EntryForm
      title="Set the admin password"
      button="Set password and sign in"
      isValid={chosen.check}
      send={() => api("POST /api/setup", { body: { password: chosen.password, token } })}
    >
      <p className="text-muted">
        This console is new. You will sign in as <strong className="text-ink">admin</strong>, and can add other
        operators afterwards.
      </p>
      {needsToken && (
        <TextField
          label="Set-up token"
          hint="The server printed it when it started."
          required
          value={token}
          onChange={setToken}
        />
      )}
      <NewPassword state={chosen} autoFocus={!needsToken} />
    </EntryForm>
  );
}

export function SignInPage() {
  // A stranger has no live connection, so asking again is how this page finds the server gone, and back.
  const { data, error } = useApi("GET /api/session", { live: true });
  return (
    <main className="mx-auto flex max-w-sm flex-col gap-5 px-4 pt-[14vh]">
      <title>Sign in · Belvedere</title>
      <div className="text-center">
        <p className="text-2xl font-bold tracking-tight text-accent">Belvedere</p>
        <p className="text-muted">A console for ExtremeWare switches</p>
      </div>
      {error && <Notice kind="error">{error.message}</Notice>}
      {data && (data.setup ? <SetupForm needsToken={data.setup.needsToken} /> : <SignInForm />)}
    </main>
  );
}
