import "@fontsource-variable/inter/index.css";
import "@fontsource-variable/jetbrains-mono/index.css";
import "./globals.css";
import { cookies, headers } from "next/headers";
import type { ReactNode } from "react";
import { Providers } from "@/components/frames/Providers";

export default async function RootLayout({ children }: { children: ReactNode }) {
  // Reading a cookie also makes every page render per request, which its script nonce needs.
  const theme = (await cookies()).get("theme")?.value;
  const nonce = /'nonce-([^']+)/.exec((await headers()).get("content-security-policy") ?? "")?.[1];
  return (
    <html lang="en" data-theme={theme}>
      <head>
        {/* React Aria and the terminal put it on the style elements that they add. */}
        <meta property="csp-nonce" nonce={nonce} />
      </head>
      <body>
        <Providers>{children}</Providers>
      </body>
    </html>
  );
}
