/** Runs the optional package, which runs a program of its own. */
import type { SiteFile } from "../../lib/blog/types.ts";
import { reasonOf } from "../../lib/errors/problem.ts";
import { importPeer } from "../../lib/plugins/peer.ts";

/** One page, as Pagefind takes it. `meta` is searched too, and `filters` is not. */
export interface PageRecord {
  url: string;
  content: string;
  language: string;
  meta: Record<string, string>;
  filters: Record<string, string[]>;
}

type Answer<T = unknown> = Promise<T & { errors: string[] }>;

interface Pagefind {
  createIndex(): Answer<{
    index: {
      addCustomRecord(record: PageRecord): Answer;
      getFiles(): Answer<{ files: SiteFile[] }>;
    };
  }>;
  close(): Promise<unknown>;
}

/** All indexes share one process, so only the last to finish may end it. */
let running = 0;

/** The files that Pagefind makes for the records. */
export async function runPagefind(records: AsyncIterable<PageRecord>): Promise<SiteFile[]> {
  const pagefind = await importPeer<Pagefind>("pagefind", "^1.6.0", "search");
  running++;
  try {
    const { index } = await answerOf(pagefind.createIndex());
    for await (const record of records) await answerOf(index.addCustomRecord(record));
    return (await answerOf(index.getFiles())).files;
  } finally {
    if (--running === 0) await pagefind.close();
  }
}

async function answerOf<T>(call: Answer<T>): Promise<T> {
  const answer = await call.catch((error) => ({ errors: [reasonOf(error)] }));
  if (answer.errors.length) throw new Error(`Pagefind failed: ${answer.errors.join("; ")}`);
  return answer as T;
}
