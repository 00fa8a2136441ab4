import Link from "next/link";
import type { ReactNode } from "react";

export function Missing({ title, children }: { title: string; children?: ReactNode }) {
  return (
    <main className="mx-auto mt-[20vh] max-w-md px-4 text-center">
      <title>Belvedere</title>
      <h1 className="mb-2 text-xl font-bold">{title}</h1>
      {children}
      <Link href="/" className="link">
        Go to the list of switches
      </Link>
    </main>
  );
}
