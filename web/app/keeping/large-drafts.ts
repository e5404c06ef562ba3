// Drafts too large for localStorage, in IndexedDB by the id of their record.
import type { Draft } from "../../components/session.ts";

const storeName = "large-drafts";
let opening: Promise<IDBDatabase> | undefined;

function database(): Promise<IDBDatabase> {
  opening ??= new Promise((resolve, reject) => {
    const request = indexedDB.open("tropical-solver", 1);
    request.onupgradeneeded = () => request.result.createObjectStore(storeName);
    request.onerror = () => reject(request.error);
    request.onsuccess = () => {
      request.result.onclose = request.result.onversionchange = () => {
        request.result.close();
        opening = undefined;
      };
      resolve(request.result);
    };
  });
  return opening;
}

async function transact(
  mode: IDBTransactionMode,
  act: (store: IDBObjectStore) => IDBRequest,
): Promise<unknown> {
  const transaction = (await database()).transaction(storeName, mode);
  const request = act(transaction.objectStore(storeName));
  // Left to commit by itself, a transaction is dropped when the tab closes.
  transaction.commit();
  return new Promise((resolve, reject) => {
    transaction.oncomplete = () => resolve(request.result);
    transaction.onabort = () => reject(transaction.error);
  });
}

export const largeDrafts = {
  /** Opens the database ahead of a write that may have to be made while the tab closes. */
  prepare: () => database().catch(() => undefined),
  get: (id: string) => transact("readonly", (store) => store.get(id)),
  put: (id: string, draft: Draft) => transact("readwrite", (store) => store.put(draft, id)),
  delete: (id: string) => transact("readwrite", (store) => store.delete(id)),
};
