import { Html, markup, type Content } from './html.js';
import { STYLE } from './style.js';

export interface Page {
  title: string;
  subtitle?: Content;
  body: Content;
  footer?: Content;
}

/** A whole document that needs no other file. Its policy forbids scripts and every request. */
export function page({ title, subtitle, body, footer }: Page): string {
  return markup`<!doctype html>
    <html lang="en">
    <head>
    <meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
    <title>${title}</title>
    <style>${new Html(STYLE)}</style>
    </head>
    <body><main>
    <header><h1><bdi>${title}</bdi></h1>${subtitle && markup`<p class="subtitle">${subtitle}</p>`}</header>
    ${body}
    <footer>Written by stripsmith. ${footer}</footer>
    </main></body>
    </html>
    `.source;
}

export function section(heading: string, ...content: Content[]): Html {
  return markup`<section><h2>${heading}</h2>${content}</section>\n`;
}
