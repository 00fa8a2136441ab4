import { Search } from "lucide-react";
import {
  Autocomplete,
  Dialog,
  Header,
  Input,
  Menu,
  MenuItem,
  MenuSection,
  Modal,
  ModalOverlay,
  TextField,
} from "react-aria-components";
import { Empty } from "../ui/Card";
import { search } from "./results";
import { useHaystack } from "./useHaystack";

interface Props {
  readonly query: string;
  onQuery(query: string): void;
  onGo(href: string): void;
  onClose(): void;
}

export function SearchDialog({ query, onQuery, onGo, onClose }: Props) {
  const groups = search(query, useHaystack());
  const best = groups[0]?.results[0];
  return (
    <ModalOverlay
      isOpen
      isDismissable
      onOpenChange={onClose}
      className="fixed inset-0 z-50 flex items-start justify-center bg-black/50 p-4 sm:pt-[10vh]"
    >
      <Modal className="w-full max-w-xl overflow-hidden rounded-xl border bg-surface shadow-2xl">
        <Dialog aria-label="Search" className="outline-none">
          <Autocomplete inputValue={query} onInputChange={onQuery}>
            <TextField aria-label="Search" autoFocus className="flex items-center gap-2.5 border-b px-4">
              <Search size={16} aria-hidden className="text-muted" />
              <Input
                placeholder="A page, switch, port, VLAN, MAC or IP address"
                className="h-12 min-w-0 grow text-[15px] outline-none placeholder:text-muted"
                onKeyDownCapture={({ key, currentTarget }) => {
                  // No result has the focus yet if Enter comes hard on the heels of the text.
                  if (key === "Enter" && best && !currentTarget.getAttribute("aria-activedescendant")) onGo(best.href);
                }}
              />
            </TextField>
            {groups.length === 0 && (
              <Empty>
                <p role="status">Nothing matches “{query.trim()}”.</p>
                <p>Ports, VLANs and learned addresses are looked for on this switch only.</p>
              </Empty>
            )}
            <Menu
              aria-label="Results"
              className="max-h-[min(28rem,60vh)] overflow-auto p-1.5 outline-none empty:hidden"
            >
              {groups.map(({ title, results, more }) => (
                <MenuSection key={title} id={title}>
                  <Header className="px-2.5 pt-2 pb-1 text-[11.5px] font-semibold text-muted">
                    {title}
                    {more > 0 && <span className="font-normal"> · {more} more not shown</span>}
                  </Header>
                  {results.map((result) => (
                    <MenuItem
                      key={result.href + result.note}
                      id={result.href + result.note}
                      textValue={result.title}
                      onAction={() => onGo(result.href)}
                      className="flex cursor-pointer justify-between gap-6 rounded-md px-2.5 py-1.5 outline-none data-focused:bg-accent-soft"
                    >
                      <span className="shrink-0 font-medium">{result.title}</span>{" "}
                      <span className="truncate text-muted">{result.note}</span>
                    </MenuItem>
                  ))}
                </MenuSection>
              ))}
            </Menu>
          </Autocomplete>
          <p className="border-t px-4 py-2 text-xs text-muted">↑ ↓ to choose · Enter to go · Esc to close</p>
        </Dialog>
      </Modal>
    </ModalOverlay>
  );
}
