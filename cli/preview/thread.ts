/**
 * Runs a site in a worker thread. A module cannot be unloaded, so only a new thread sees a change
 * to the config or to what that imports. This file holds both the caller and the worker.
 */
import { parentPort, Worker, workerData } from "node:worker_threads";
import type { SiteCall } from "../site_call.ts";
import { messageOf } from "../terminal.ts";
import type { Preview } from "./preview.ts";

interface Thread extends Preview {
  readonly running: boolean;
  stop(): void;
}

interface Question {
  id: number;
  method: keyof Preview;
  argument?: unknown;
}

interface Answer {
  id: number;
  value?: unknown;
  error?: string;
}

/**
 * Each save leaves a whole blog as garbage. V8 lets a heap grow to four times what is live if its
 * limit is 2 GiB or more, and to twice below that.
 */
const HEAP = { maxYoungGenerationSizeMb: 6, maxOldGenerationSizeMb: 2000 };

export function startThread(previewOf: SiteCall): Thread {
  const worker = new Worker(new URL(import.meta.url), {
    workerData: { previewOf },
    resourceLimits: HEAP,
  });
  const waiting = new Map<number, (answer: Omit<Answer, "id">) => void>();
  let lastId = 0;
  let ended: string | undefined;
  function end(error: string): void {
    ended ??= error;
    for (const settle of waiting.values()) settle({ error });
  }
  worker.on("message", (answer: Answer) => waiting.get(answer.id)?.(answer));
  worker.on("error", (error) => end(messageOf(error)));
  worker.on("exit", () => end("the site's code has stopped; save a file to start it again"));

  function ask<T>(
    method: keyof Preview,
    argument?: unknown,
    moved: ArrayBuffer[] = [],
  ): Promise<T> {
    if (ended !== undefined) return Promise.reject(new Error(ended));
    const id = ++lastId;
    return new Promise((resolve, reject) => {
      waiting.set(id, ({ value, error }) => {
        waiting.delete(id);
        if (error === undefined) resolve(value as T);
        else reject(new Error(error));
      });
      worker.postMessage({ id, method, argument } satisfies Question, moved);
    });
  }
  return {
    load: (changed) => ask("load", changed),
    answer: (request) => ask("answer", request),
    nextPiece: (call) => ask("nextPiece", call, [call.buffer]),
    endDownload: (id) => ask("endDownload", id),
    get running() {
      return ended === undefined;
    },
    stop(): void {
      end("the site is being reloaded");
      worker.terminate();
    },
  };
}

if (parentPort && workerData?.previewOf) {
  const port = parentPort;
  let preview: Promise<Preview> | undefined;
  port.on("message", async ({ id, method, argument }: Question) => {
    try {
      // Loaded on the first call, so that a failure to load can be sent back as its answer.
      preview ??= import("./preview.ts").then((it) => it.createPreview(workerData.previewOf));
      const value = await (await preview)[method](argument as never);
      // A download's buffer is moved back, to be used again.
      port.postMessage({ id, value }, value instanceof Uint8Array ? [value.buffer as never] : []);
    } catch (error) {
      port.postMessage({ id, error: messageOf(error) });
    }
  });
}
