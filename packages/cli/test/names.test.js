import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import http from "node:http";
import net from "node:net";
import { gunzipSync, gzipSync } from "node:zlib";
import { seededRandom, testWith } from "@pixelwright/testkit";
import ava from "ava";
import { enter, listing, output, pgm, run } from "./helpers.js";

const test = ava.serial;
const A = pgm([1, 2, 3, 4], [5, 6, 7, 8]);
/** Three frames, whose widths are 1, 2 and 3. */
const FRAMES = Buffer.concat([pgm([9]), pgm([9, 9]), pgm([9, 9, 9])]);
const widths = async (name, options) => (await output(["identify", "-format", "%w", name], options)).trim();

async function listen(t, server) {
  await once(server.listen(0, "127.0.0.1"), "listening");
  t.teardown(() => server.close());
  return server.address().port;
}

test("brackets choose frames, a part or a size", async (t) => {
  enter(t, { f: FRAMES, a: A });
  t.is(await widths("f[2,0]"), "31");
  t.is(await widths("pgm:f[1-99]"), "23");
  t.is(await widths("-[1]", { stdin: FRAMES }), "2");
  t.is(await widths("xc:red[7x3]"), "7");
  t.deepEqual((await run("convert -gravity Center a[2x1+1+1] pgm:-")).stdout, pgm([6, 7]));
  t.is((await run("identify f[3]")).status, 1);
});

test("an existing file's name is literal, for reading and for writing", async (t) => {
  const names = ["f[0]", "png:f", "*", "@f", "|f", "-flop.pgm", "%d.pgm"];
  enter(t, { f: FRAMES, ...Object.fromEntries(names.map((name) => [name, A])) });
  for (const name of names) {
    t.is(await widths(name), "4", name);
    await output(["convert", "f[1]", "+adjoin", name]);
    t.deepEqual(readFileSync(name), pgm([9, 9]), name);
  }
  t.is(listing().length, names.length + 1);
});

test("patterns and lists stand for many files", async (t) => {
  const list = Buffer.from('\ufeffd/b.pgm[2] \r\n\r\n"d/a a.pgm"\r\n', "utf16le");
  enter(t, { "d/a a.pgm": A, "d/b.pgm": FRAMES, "d/.c.pgm": A, list });
  t.is(await widths("d/*.pgm"), "4123");
  t.is(await widths("pgm:d/*.{pgm,x}[0]"), "41");
  t.is(await widths("d/[!a].pg?"), "123");
  t.is(await widths("@list"), "34");
  t.regex((await run("identify d/*.png")).stderr, /d\/\*\.png: cannot read/);
});

test("+adjoin numbers files from 0, and -write keeps the images", async (t) => {
  enter(t, { f: FRAMES });
  await output("convert f[1-2] +adjoin -write o%02d.pgm -sample 200% p.pgm");
  t.deepEqual(listing(), ["f", "o00.pgm", "o01.pgm", "p.pgm.0", "p.pgm.1"]);
  t.is((await widths("o01.pgm")) + (await widths("p.pgm.1")), "36");
  t.is(await output("identify -format %w -scenes 0-1 o%02d.pgm p.pgm"), "2346\n");
});

test("compressed files are read and written, within the limits", async (t) => {
  enter(t, { "a.pgm.gz": gzipSync(A), "plain.pgm.gz": A, "cut.pgm.gz": gzipSync(A).subarray(0, -9) });
  await output("convert a.pgm.gz b.pgm.bz2");
  t.is(readFileSync("b.pgm.bz2", "latin1").slice(0, 3), "BZh");
  await output("convert b.pgm.bz2 c.mtv.Z");
  await output("convert c.mtv.Z d.pgm.gz");
  t.deepEqual(gunzipSync(readFileSync("d.pgm.gz")), A);
  t.is(await widths("plain.pgm.gz"), "4");
  t.regex((await run("identify cut.pgm.gz")).stderr, /cut\.pgm\.gz: unexpected end/);
  t.regex((await run("identify -limit Memory 10 a.pgm.gz")).stderr, /Memory limit/);
});

testWith(test, "gzip")("gzip expands our .Z files, past the last width of code", async (t) => {
  enter(t);
  const random = seededRandom(1);
  const noise = pgm(
    ...Array.from({ length: 500 }, () => Array.from({ length: 400 }, () => Math.floor(random() * 256))),
  );
  writeFileSync("noise.pgm", noise);
  await output("convert noise.pgm out.pgm.Z");
  t.true(execFileSync("gzip", ["-dc", "out.pgm.Z"]).equals(noise));
});

test("pipes work only where the policy allows", async (t) => {
  enter(t, { a: A });
  t.regex((await run(["convert", "a", "pgm:|cat > b"])).stderr, /pipes are denied/);
  t.regex((await run(["convert", "a", "-profile", "|cat a > b", "null:"])).stderr, /pipes are denied/);
  t.deepEqual(listing(), ["a"]);
  const policy = { pipes: true };
  const environment = { PATH: process.env.PATH };
  t.deepEqual((await run(["convert", "|cat a", "pgm:|cat"], { policy, environment })).stdout, A);
  t.regex((await run(["identify", "|echo no >&2; exit 3"], { policy, environment })).stderr, /status 3: no/);
});

test("URLs work only where the policy allows, within limits of time and size", async (t) => {
  const requests = [];
  const server = http.createServer(({ url }, response) => {
    requests.push(url);
    if (url !== "/slow") response.writeHead(url === "/f" ? 200 : 404, { connection: "close" }).end(FRAMES);
  });
  const host = `127.0.0.1:${await listen(t, server)}`;
  t.regex((await run(`identify http://${host}/f`)).stderr, /URLs are denied.*PIXELWRIGHT_ALLOW=urls/);
  t.deepEqual(requests, []);
  const policy = { urls: true };
  t.is(await widths(`http://${host}/f[1]`, { policy }), "2");
  t.is(
    (await run(`identify http://me:secret@${host}/g`, { policy })).stderr,
    `pixelwright: http://${host}/g: the server answered 404 Not Found\n`,
  );
  t.regex((await run(`identify -limit Read 20 http://${host}/f`, { policy })).stderr, /Read limit/);
  t.regex(
    (await run(`identify http://${host}/slow`, { policy, environment: { PIXELWRIGHT_TIMEOUT: "0.05" } })).stderr,
    /took over 0.05 seconds/,
  );
  t.is(await widths(`file://${enter(t, { "a b": A })}/a%20b`, { policy }), "4");
});

test("an FTP URL is fetched in passive mode", async (t) => {
  const dataPort = await listen(
    t,
    net.createServer((socket) => socket.on("error", () => {}).end(A)),
  );
  const passive = `227 (127,0,0,1,${dataPort >> 8},${dataPort & 255})`;
  const replies = {
    USER: "331 go on",
    PASS: "230 in",
    TYPE: "200 ok",
    EPSV: "500 what",
    PASV: passive,
    RETR: "150 here\r\n226 done",
  };
  const server = net.createServer((socket) => {
    socket.on("error", () => {}).write("220-hello\r\n220 ready\r\n");
    socket.on("data", (line) => socket.write(`${replies[line.toString().slice(0, 4)]}\r\n`));
  });
  const url = `ftp://127.0.0.1:${await listen(t, server)}`;
  t.is(await widths(`${url}/a`, { policy: { urls: true } }), "4");
  t.regex((await run(`identify ${url}/a%0d%0aNOOP`, { policy: { urls: true } })).stderr, /line break/);
});

test("a long list is read in pieces, and a fault at its end changes no file", async (t) => {
  const names = "é.pgm\r\n".repeat(3);
  // The first piece ends in the middle of a letter.
  const list = Buffer.from("\n".repeat(65_535) + names);
  enter(t, { "é.pgm": pgm([1, 2]), list, bad: Buffer.concat([list, Buffer.of(0xe9)]) });
  t.is(await output("identify -format %w @list"), "222\n");
  t.regex((await run("mogrify -rotate 90 @bad")).stderr, /line 65539 is not valid UTF-8/);
  t.is(await output("identify -format %w é.pgm"), "2\n");
});
