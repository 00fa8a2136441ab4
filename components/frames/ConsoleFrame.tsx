import type { ReactNode } from "react";
import { Brand } from "./Brand";
import { OperatorMenu } from "./OperatorMenu";
import { StatusMessages } from "./StatusMessages";

/** The frame of a page that is about the whole console rather than one switch. */
export function ConsoleFrame({ title, actions, children }: { title: string; actions: ReactNode; children: ReactNode }) {
  return (
    <>
      <title>{`${title} · Belvedere`}</title>
      <header className="flex h-12 items-center justify-between border-b bg-surface pr-3 pl-5">
        <Brand />
        <OperatorMenu />
      </header>
      <main className="@container mx-auto max-w-5xl">
        <StatusMessages />
        <div className="flex flex-col gap-3.5 p-4 md:p-5">
          <div className="flex flex-wrap items-center gap-2">
            <h1 className="grow text-xl font-bold tracking-tight">{title}</h1>
            {actions}
          </div>
          {children}
        </div>
      </main>
    </>
  );
}
