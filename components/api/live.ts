import { useQueryClient } from "@tanstack/react-query";
import { useEffect } from "react";
import { create } from "zustand";
import type { LiveEvent } from "@/lib/server/fleet";
import { isUnreachable, socketUrl } from "./client";
import { refresh } from "./queries";

const RETRY_MS = 1500;
/** A pasted script is many changes in quick succession; they are fetched once. */
const GATHER_MS = 60;

/** A network that drops without a word closes no socket, so the server is also asked whether it is there. */
const ASK_EVERY_MS = 5000;
const ANSWER_WITHIN_MS = 10_000;

const useConnection = create(() => ({ connected: true }));
const setConnected = (connected: boolean) => useConnection.setState({ connected });

/** False while the server cannot be reached. */
export function useIsConnected(): boolean {
  return useConnection((state) => state.connected);
}

/** Keeps every query current with changes made elsewhere. */
export function useLiveUpdates(): void {
  const client = useQueryClient();

  useEffect(() => {
    let socket: WebSocket;
    let retry: number | undefined;
    const gathering = new Set<string | undefined>();

    function changed(name: string | undefined): void {
      if (gathering.has(name)) return;
      gathering.add(name);
      setTimeout(() => gathering.delete(name) && refresh(client, name), GATHER_MS);
    }

    function connect(): void {
      socket = new WebSocket(socketUrl("/api/events"));
      socket.onopen = () => {
        setConnected(true);
        changed(undefined);
      };
      socket.onmessage = ({ data }: MessageEvent<string>) => {
        const event = JSON.parse(data) as LiveEvent;
        changed(event.type === "switch" ? event.name : undefined);
      };
      socket.onclose = lost;
    }

    function hangUp(): void {
      clearTimeout(retry);
      socket.onclose = null;
      socket.close();
    }

    function lost(): void {
      hangUp();
      setConnected(false);
      // If it closed because the sign-in ended, this is how the page finds out.
      void client.invalidateQueries({ queryKey: ["GET /api/switches"] });
      retry = window.setTimeout(connect, RETRY_MS);
    }

    function ask(): void {
      const asked = socket;
      if (asked.readyState !== WebSocket.OPEN || document.hidden) return;
      fetch("/api/health", { signal: AbortSignal.timeout(ANSWER_WITHIN_MS) }).then(
        // A short break may have failed a request, and left the socket open.
        () => client.invalidateQueries({ predicate: ({ state }) => isUnreachable(state.error) }),
        () => asked.readyState === WebSocket.OPEN && lost(),
      );
    }

    connect();
    const asking = setInterval(ask, ASK_EVERY_MS);
    return () => {
      clearInterval(asking);
      hangUp();
    };
  }, [client]);
}
