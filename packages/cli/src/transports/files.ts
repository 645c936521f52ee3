// On the command line a name may be a compressed file, a URL or a pipe. Coders and recipes see only files.
import { Files, type NewFile, type OpenFile, type Plugin, provide } from "@pixelwright/core";
import { COMPRESSED_SUFFIX, exists, URL_SCHEME } from "../names/syntax.js";
import type { Session } from "../session.js";

const isRemote = (name: string): boolean => (name.startsWith("|") || URL_SCHEME.test(name)) && !exists(name);

function extend(files: Files, session: Session): Files {
  return {
    temporary: () => files.temporary(),
    async open(name): Promise<OpenFile> {
      const file = isRemote(name)
        ? await (await import("./remote.js")).openRemote(name, files, session)
        : await files.open(name);
      return COMPRESSED_SUFFIX.test(name) ? (await import("./compressed.js")).expand(file, session) : file;
    },
    async create(name): Promise<NewFile> {
      if (isRemote(name)) return (await import("./remote.js")).createRemote(name, files, session);
      const file = await files.create(name);
      return COMPRESSED_SUFFIX.test(name) ? (await import("./compressed.js")).compressing(file) : file;
    },
  };
}

/** The host, with its files extended. The session is asked for late, because its engine is made from this host. */
export function withTransports(host: Plugin, session: () => Session): Plugin {
  const provides = host.provides?.map((provider) => {
    if (provider.token !== Files.id) return provider;
    return provide(Files, async (services) => extend((await provider.create(services)) as Files, session()));
  });
  return { ...host, provides };
}
