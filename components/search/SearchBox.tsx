import { Search } from "lucide-react";
import dynamic from "next/dynamic";
import { useEffect, useState } from "react";
import { Button } from "../ui/Button";

const SearchDialog = dynamic(() => import("./SearchDialog").then((module) => module.SearchDialog), { ssr: false });

/** The box in the top bar, and the Ctrl-K that opens it from anywhere. */
export function SearchBox({ onGo }: { onGo(href: string): void }) {
  /** Absent while the dialog is closed. */
  const [query, setQuery] = useState<string>();
  const isOpen = query !== undefined;

  useEffect(() => {
    function onKey(event: KeyboardEvent): void {
      const { key, ctrlKey, metaKey } = event;
      const target = event.target instanceof Element ? event.target : document.body;
      if ((ctrlKey || metaKey) && key.toLowerCase() === "k") {
        // In the terminal, Ctrl-K deletes to the end of the line.
        if (ctrlKey && target.closest(".xterm")) return;
        event.preventDefault();
        setQuery(isOpen ? undefined : "");
      } else if (isOpen && !target.closest("[role=dialog][aria-label=Search]")) {
        // What is typed while the dialog is still loading belongs to it, not to the field behind.
        if (key === "Escape") setQuery(undefined);
        if (key.length > 1 || ctrlKey || metaKey) return;
        event.preventDefault();
        setQuery((typed) => `${typed ?? ""}${key}`);
      }
    }
    window.addEventListener("keydown", onKey, { capture: true });
    return () => window.removeEventListener("keydown", onKey, { capture: true });
  }, [isOpen]);

  function go(href: string): void {
    setQuery(undefined);
    onGo(href);
  }

  return (
    <>
      <Button icon={Search} aria-keyshortcuts="Control+K" onPress={() => setQuery("")} className="text-muted">
        <span className="max-xl:sr-only">Find a page, port, VLAN, MAC…</span>
        <kbd className="font-sans text-xs max-lg:hidden xl:ml-5">Ctrl K</kbd>
      </Button>
      {isOpen && <SearchDialog query={query} onQuery={setQuery} onGo={go} onClose={() => setQuery(undefined)} />}
    </>
  );
}
