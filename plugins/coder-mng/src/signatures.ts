export const SIGNATURES = { PNG: "\x89PNG\r\n\x1a\n", MNG: "\x8aMNG\r\n\x1a\n", JNG: "\x8bJNG\r\n\x1a\n" } as const;
