/** What to do with MS Project's own binary file, which is known by its name or by the program that it names. */
export function mppRefusal(bytes: Uint8Array, name = ""): string | undefined {
  const isOfficeFile = bytes[0] === 0xd0 && bytes[1] === 0xcf;
  if (
    !/\.mp[pt]$/i.test(name) &&
    !(isOfficeFile && new TextDecoder("latin1").decode(bytes).includes("MSProject"))
  )
    return undefined;
  return "An .mpp file is not read. In MS Project choose File, Save As, and the type “XML Format (*.xml)”. Then open that file here.";
}
