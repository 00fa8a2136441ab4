import Link from "next/link";

export function Brand() {
  return (
    <Link href="/" prefetch={false} className="text-base font-bold tracking-tight text-accent">
      Belvedere
    </Link>
  );
}
