declare module 'released/@pymd/remark-abbr/index' {
import { abbrFromMarkdown } from 'released/@pymd/remark-abbr/from-markdown';
import { type Options, schema } from 'released/@pymd/remark-abbr/options';
import { abbr } from 'released/@pymd/remark-abbr/syntax';
import { abbrToMarkdown } from 'released/@pymd/remark-abbr/to-markdown';
export type { Abbr, AbbrDefinition } from 'released/@pymd/remark-abbr/nodes';
export { about } from 'released/@pymd/remark-abbr/options';
export type { Options };
export { abbr, abbrFromMarkdown, abbrToMarkdown, schema };
export const remarkAbbr: import('released/@pymd/util/index').DualPlugin<Options, import("mdast").Root>;
export default remarkAbbr;
}
declare module 'released/@pymd/remark-abbr/from-markdown' {
import type { Extension } from 'mdast-util-from-markdown';
export function abbrFromMarkdown(): Extension[];
}
declare module 'released/@pymd/remark-abbr/options' {
import { type About, type Schema } from 'released/@pymd/util/index';
export interface Options {
    glossary?: Readonly<Record<string, string>> | undefined;
}
export const schema: Schema<Options>;
export const about: About;
}
declare module 'released/@pymd/remark-abbr/syntax' {
import type { Extension } from 'micromark-util-types';
export function abbr(): Extension;
}
declare module 'released/@pymd/remark-abbr/to-markdown' {
import type { Options } from 'mdast-util-to-markdown';
export function abbrToMarkdown(): Options;
}
declare module 'released/@pymd/remark-abbr/nodes' {
import type { Literal, Parent, Text } from 'mdast';
export interface AbbrDefinition extends Literal {
    type: 'abbrDefinition';
    label: string;
    title: string;
}
export interface Abbr extends Parent {
    type: 'abbr';
    title: string;
    children: Text[];
}
export namespace Augments0 {
    interface DefinitionContentMap {
        abbrDefinition: AbbrDefinition;
    }
    interface PhrasingContentMap {
        abbr: Abbr;
    }
    interface RootContentMap {
        abbr: Abbr;
        abbrDefinition: AbbrDefinition;
    }
}
}
declare module 'released/@pymd/remark-admonition/index' {
import { admonitionFromMarkdown } from 'released/@pymd/remark-admonition/from-markdown';
import { type Options, schema } from 'released/@pymd/remark-admonition/options';
import { admonition } from 'released/@pymd/remark-admonition/syntax';
import { admonitionToMarkdown } from 'released/@pymd/remark-admonition/to-markdown';
export type { Admonition, AdmonitionTitle } from 'released/@pymd/util/index';
export { about } from 'released/@pymd/remark-admonition/options';
export type { Options };
export { admonition, admonitionFromMarkdown, admonitionToMarkdown, schema };
export const remarkAdmonition: import('released/@pymd/util/index').DualPlugin<Options, import("mdast").Root>;
export default remarkAdmonition;
}
declare module 'released/@pymd/remark-admonition/from-markdown' {
import type { Extension } from 'mdast-util-from-markdown';
export function admonitionFromMarkdown(): Extension;
}
declare module 'released/@pymd/remark-admonition/options' {
import type { About, Schema } from 'released/@pymd/util/index';
export type Options = Record<never, never>;
export const schema: Schema<Options>;
export const about: About;
}
declare module 'released/@pymd/remark-admonition/syntax' {
import type { Extension } from 'micromark-util-types';
export function admonition(): Extension;
}
declare module 'released/@pymd/remark-admonition/to-markdown' {
import type { Options } from 'mdast-util-to-markdown';
export function admonitionToMarkdown(): Options;
}
declare module 'released/@pymd/astro/index' {
export type { PymdData, TocToken } from 'released/@pymd/markdown/index';
export { pymd, pymd as default } from 'released/@pymd/astro/integration';
export { type MetaOptions, withMeta } from 'released/@pymd/astro/loader';
export type { NavEntry, PageData, PageLink, SiteData } from 'released/@pymd/astro/mkdocs/data';
export type { Entry, SiteSetupContext } from 'released/@pymd/astro/mkdocs/host';
export { type MkdocsOptions, mkdocs } from 'released/@pymd/astro/mkdocs/integration';
export { mkdocsLoader, mkdocsSiteLoader } from 'released/@pymd/astro/mkdocs/loader';
export type { Theme } from 'released/@pymd/astro/mkdocs/theme';
export type { Options } from 'released/@pymd/astro/options';
export { type PelicanData, type PelicanEntryData, type PelicanListData, type PelicanLoaderOptions, pelican, pelicanLoader } from 'released/@pymd/astro/pelican-loader';
export type { PublishedFile } from 'released/@pymd/astro/publish';
}
declare module 'released/@pymd/astro/integration' {
import type { Integration } from 'released/@pymd/astro/host';
import { type Options } from 'released/@pymd/astro/options';
export function pymd(options?: Readonly<Options> | null): Integration;
}
declare module 'released/@pymd/astro/host' {
import type { unified } from '@astrojs/markdown-remark';
export type UnifiedProcessor = ReturnType<typeof unified>;
export interface Logger {
    warn(message: string): void;
}
export interface MarkdownConfig {
    processor: {
        name: string;
        options: object;
    };
    gfm?: boolean | undefined;
    smartypants?: UnifiedProcessor['options']['smartypants'];
}
export interface AnyIntegration {
    name: string;
    hooks: object;
}
export interface SetupContext {
    config: {
        root: {
            href: string;
        };
        markdown: MarkdownConfig;
        integrations?: AnyIntegration[];
    };
    logger: Logger;
    addWatchFile(path: string): void;
    updateConfig(config: {
        markdown: {
            processor: UnifiedProcessor;
            syntaxHighlight?: false;
        };
    }): unknown;
}
export interface Integration {
    name: string;
    hooks: {
        'astro:config:setup'(context: SetupContext): void;
        'astro:config:done'(context: Pick<SetupContext, 'config'>): void;
    };
}
export interface Loader {
    name: string;
    load(context: never): Promise<void>;
}
export interface EntryInfo {
    data: Record<string, unknown>;
    body: string;
}
export interface EntryType {
    getEntryInfo(file: {
        contents: string;
    }): Promise<EntryInfo>;
}
}
declare module 'released/@pymd/astro/options' {
import { type MkdocsConfig, type PresetOptions } from 'released/@pymd/markdown/index';
import { type Check } from 'released/@pymd/util/index';
import type { SetupContext } from 'released/@pymd/astro/host';
export type Options = PresetOptions & {
    mkdocs?: string | {
        href: string;
    } | undefined;
};
export const list: Check;
export const url: Check;
export function resolveOptions(options: Readonly<Options>, context: SetupContext): PresetOptions;
export function mergeOptions(site: MkdocsConfig['options'], own: PresetOptions): PresetOptions;
export interface Effects {
    highlights: boolean;
    sanitizes: boolean;
}
export function effectsOf(options: PresetOptions): Effects;
}
declare module 'released/@pymd/astro/loader' {
import type { Loader } from 'released/@pymd/astro/host';
export interface MetaOptions {
    lists?: readonly string[] | undefined;
}
export function withMeta<Wrapped extends Loader>(loader: Wrapped, options?: Readonly<MetaOptions> | null): Wrapped;
}
declare module 'released/@pymd/astro/mkdocs/data' {
import type { Page, Site } from 'released/@pymd/mkdocs/index';
export interface PageLink {
    title: string;
    href: string;
}
export type NavEntry = PageLink | {
    title: string;
    children: NavEntry[];
};
export interface PageData extends PageLink {
    slug?: string | undefined;
    description?: string | undefined;
    editUrl?: string | undefined;
    previous?: PageLink | undefined;
    next?: PageLink | undefined;
    meta: Record<string, unknown>;
}
export interface SiteData extends PageLink {
    description?: string | undefined;
    repoUrl?: string | undefined;
    nav: NavEntry[];
}
export function pageData(page: Page, site: Site, base: string): PageData;
export function siteData(site: Site, base: string): SiteData;
export function withBase(url: string, base: string): string;
}
declare module 'released/@pymd/astro/mkdocs/host' {
import type { AstroMarkdownOptions, MarkdownHeading } from '@astrojs/markdown-remark';
import type { AnyIntegration, Logger, MarkdownConfig } from 'released/@pymd/astro/host';
export interface SiteConfig {
    root: {
        href: string;
    };
    publicDir: {
        href: string;
    };
    site?: string | undefined;
    base: string;
    integrations: AnyIntegration[];
    markdown: MarkdownConfig & Pick<AstroMarkdownOptions, 'shikiConfig' | 'syntaxHighlight'>;
}
export interface SiteSetupContext {
    command: string;
    config: SiteConfig;
    logger: Logger;
    addWatchFile(path: string): void;
    injectScript(stage: 'page', content: string): void;
    updateConfig(config: object): unknown;
}
export interface SiteIntegration {
    name: string;
    hooks: {
        'astro:config:setup'(context: SiteSetupContext): Promise<void>;
        'astro:config:done'(context: {
            config: SiteConfig;
            logger: Logger;
        }): void;
        'astro:build:done'(context: {
            dir: {
                href: string;
            };
        }): Promise<void>;
    };
}
export interface Entry<Data extends object = Record<string, unknown>> {
    id: string;
    data: Data;
    body?: string;
    filePath?: string;
    digest?: string | number;
    rendered?: {
        html: string;
        metadata?: {
            headings?: MarkdownHeading[];
            frontmatter?: Record<string, unknown>;
        };
    };
}
export interface LoaderContext {
    config: {
        integrations: AnyIntegration[];
    };
    logger: {
        error(message: string): void;
    };
    store: {
        get(id: string): Entry | undefined;
        set(entry: Entry): unknown;
        keys(): string[];
        delete(id: string): unknown;
    };
    watcher?: {
        add(paths: string[]): unknown;
        emit(event: 'change', path: string): unknown;
        on(event: 'all', listener: (event: string, path: string) => void): unknown;
    } | undefined;
    generateDigest(data: string): string;
    parseData(entry: Pick<Entry, 'id' | 'data' | 'filePath'>): Promise<Entry['data']>;
}
export interface SiteLoader {
    name: string;
    load(context: LoaderContext): Promise<void>;
}
}
declare module 'released/@pymd/astro/mkdocs/integration' {
import type { PresetOptions } from 'released/@pymd/markdown/index';
import type { SiteIntegration } from 'released/@pymd/astro/mkdocs/host';
import type { Theme } from 'released/@pymd/astro/mkdocs/theme';
export interface MkdocsOptions extends Pick<PresetOptions, 'extensions' | 'extensionConfigs'> {
    config?: string | {
        href: string;
    } | undefined;
    theme?: Theme | undefined;
}
export const integrationName = "@pymd/astro/mkdocs";
export const sourceHook = "pymd:source";
export function mkdocs(options?: Readonly<MkdocsOptions> | null): SiteIntegration;
}
declare module 'released/@pymd/astro/mkdocs/theme' {
import type { Site } from 'released/@pymd/mkdocs/index';
import type { PluggableList } from 'unified';
import type { AnyIntegration } from 'released/@pymd/astro/host';
import type { PublishedFile } from 'released/@pymd/astro/publish';
import type { PageData, SiteData } from 'released/@pymd/astro/mkdocs/data';
import type { Entry, SiteSetupContext } from 'released/@pymd/astro/mkdocs/host';
export interface Theme {
    integrations(site: Site, data: SiteData, context: SiteSetupContext): AnyIntegration[];
    replacedPlugins: string[];
    files(): PublishedFile[];
    markdown(options: Site['options']): Site['options'];
    remarkPlugins: PluggableList;
    rehypePlugins: PluggableList;
    lastRehypePlugins: PluggableList;
    id(data: PageData): string;
    entry(entry: Entry<PageData>): Entry;
}
}
declare module 'released/@pymd/astro/publish' {
export type PublishedFile = {
    outputPath: string;
} & ({
    sourcePath: string;
} | {
    text: string;
});
interface Response {
    writeHead(status: number, headers: Record<string, string>): {
        end(body: unknown): unknown;
    };
}
interface Server {
    middlewares: {
        use(handle: (request: {
            url?: string;
        }, response: Response, next: (error?: unknown) => void) => void): unknown;
    };
}
export interface Publisher {
    vitePlugin(base: string): {
        name: string;
        configureServer(server: Server): void;
    };
    write(folder: {
        href: string;
    }): Promise<void>;
}
export function publishFiles(list: () => Iterable<PublishedFile>): Publisher;
export {};
}
declare module 'released/@pymd/astro/mkdocs/loader' {
import type { SiteLoader } from 'released/@pymd/astro/mkdocs/host';
export function mkdocsLoader(): SiteLoader;
export function mkdocsSiteLoader(): SiteLoader;
}
declare module 'released/@pymd/astro/pelican-loader' {
import type { SiteLoader } from 'released/@pymd/astro/mkdocs/host';
import type { PelicanData } from 'released/@pymd/astro/pelican-routes';
export { pelican } from 'released/@pymd/astro/pelican-integration';
export type { PelicanData, PelicanEntryData, PelicanListData } from 'released/@pymd/astro/pelican-routes';
export interface PelicanLoaderOptions {
    types?: readonly PelicanData['type'][] | undefined;
}
export function pelicanLoader(options?: Readonly<PelicanLoaderOptions> | null): SiteLoader;
}
declare module 'released/@pymd/astro/pelican-routes' {
import type { Blog, Entry, Group } from 'released/@pymd/pelican/index';
export interface PelicanEntryData extends Omit<Entry, 'html'> {
    href: string;
}
export interface PelicanListData extends Pick<Group, 'url' | 'outputPath'> {
    type: 'index' | 'tag' | 'category' | 'author';
    title: string;
    href: string;
    articles: string[];
}
export type PelicanData = PelicanEntryData | PelicanListData;
export interface Route {
    id: string;
    data: PelicanData;
    html: string;
}
export interface Routing {
    base: string;
    hasDrafts: boolean;
    index: {
        title: string;
        outputPath: string;
    };
}
export function toRoutes(blog: Blog, { base, hasDrafts, index }: Routing): Route[];
export function routeRequest(request: string, routes: Route[], base: string): string;
export function movePages(routes: Route[], folder: string, format: string): Promise<void>;
}
declare module 'released/@pymd/astro/pelican-integration' {
import { type Blog, type PelicanSettings } from 'released/@pymd/pelican/index';
import type { SiteIntegration } from 'released/@pymd/astro/mkdocs/host';
import { type Route } from 'released/@pymd/astro/pelican-routes';
export const integrationName = "@pymd/astro/pelican";
export const sourceHook = "pymd:source";
export interface BlogSource {
    blog: Blog;
    routes: Route[];
    reload(): Promise<void>;
}
export function pelican(settings: Readonly<PelicanSettings>): SiteIntegration;
}
declare module 'released/@pymd/remark-attr-list/index' {
import { attrListFromMarkdown } from 'released/@pymd/remark-attr-list/from-markdown';
import { type Options, schema } from 'released/@pymd/remark-attr-list/options';
import { attrList } from 'released/@pymd/remark-attr-list/syntax';
import { attrListToMarkdown } from 'released/@pymd/remark-attr-list/to-markdown';
export type { AttributeList } from 'released/@pymd/remark-attr-list/nodes';
export type { Options };
export { attrList, attrListFromMarkdown, attrListToMarkdown, schema };
export const remarkAttrList: import('released/@pymd/util/index').DualPlugin<Options, import("mdast").Root>;
export default remarkAttrList;
}
declare module 'released/@pymd/remark-attr-list/from-markdown' {
import type { Extension } from 'mdast-util-from-markdown';
export function attrListFromMarkdown(): Extension;
}
declare module 'released/@pymd/remark-attr-list/options' {
import type { Schema } from 'released/@pymd/util/index';
export type Options = Record<never, never>;
export const schema: Schema<Options>;
}
declare module 'released/@pymd/remark-attr-list/syntax' {
import type { Extension } from 'micromark-util-types';
export function attrList(): Extension;
}
declare module 'released/@pymd/remark-attr-list/to-markdown' {
import type { Options } from 'mdast-util-to-markdown';
export function attrListToMarkdown(): Options;
}
declare module 'released/@pymd/remark-attr-list/nodes' {
import type { Literal } from 'mdast';
export interface AttributeList extends Literal {
    type: 'attributeList';
    source: string;
}
export namespace Augments0 {
    interface PhrasingContentMap {
        attributeList: AttributeList;
    }
    interface RootContentMap {
        attributeList: AttributeList;
    }
}
}
declare module 'released/@pymd/rehype-bleach/index' {
export { Cleaner, clean, createSanitizer, rehypeBleach, rehypeBleach as default } from 'released/@pymd/rehype-bleach/bleach';
export { type Link, type LinkCallback, linkCallbacks } from 'released/@pymd/rehype-bleach/callbacks';
export { delinkify, rehypeDelinkify } from 'released/@pymd/rehype-bleach/delinkify';
export { ValidationError } from 'released/@pymd/rehype-bleach/domains';
export { linkProtocols, linkTlds } from 'released/@pymd/rehype-bleach/link-lists';
export { Linker, linkify, rehypeLinkify } from 'released/@pymd/rehype-bleach/linkify';
export type { Attribute, AttributeFilter, AttributeRule, BleachOptions, DelinkifyOptions, LinkifyOptions, SafeModeOptions } from 'released/@pymd/rehype-bleach/options';
export { bleachSchema } from 'released/@pymd/rehype-bleach/options';
export { rehypeSafeMode } from 'released/@pymd/rehype-bleach/safe-mode';
export { type AttributeLists, cleanAttributes, cleanTags, commonStyles, defaultAttributes, defaultProtocols, defaultStyles, defaultTags, pymdWhitelist, type Whitelist } from 'released/@pymd/rehype-bleach/whitelists';
}
declare module 'released/@pymd/rehype-bleach/bleach' {
import { type DualPlugin } from 'released/@pymd/util/index';
import type { Root } from 'hast';
import { type BleachOptions } from 'released/@pymd/rehype-bleach/options';
export const rehypeBleach: DualPlugin<BleachOptions, Root>;
export function createSanitizer(options?: Readonly<BleachOptions> | null): (tree: Root) => Root;
export function clean(html: string, options?: Readonly<BleachOptions> | null): string;
export class Cleaner {
    readonly clean: (html: string) => string;
    constructor(options?: Readonly<BleachOptions> | null);
}
}
declare module 'released/@pymd/rehype-bleach/options' {
import { type Limits, type Schema } from 'released/@pymd/util/index';
import type { LinkCallback, linkCallbacks } from 'released/@pymd/rehype-bleach/callbacks';
import type { AttributeLists } from 'released/@pymd/rehype-bleach/whitelists';
export interface Attribute {
    tag: string;
    name: string;
    value: string;
    isListed: boolean;
}
export type AttributeFilter = (name: string, value: string, tag: string) => boolean;
export type AttributeRule = readonly string[] | AttributeFilter;
export interface BleachOptions extends Limits {
    tags?: readonly string[] | undefined;
    attributes?: AttributeRule | Readonly<Record<string, AttributeRule>> | undefined;
    allowAttribute?: ((attribute: Attribute) => boolean) | undefined;
    guards?: Readonly<Record<string, AttributeLists>> | undefined;
    styles?: readonly string[] | undefined;
    protocols?: readonly string[] | undefined;
    strip?: boolean | undefined;
    stripComments?: boolean | undefined;
}
export interface SafeModeOptions extends Limits {
    mode?: 'replace' | 'remove' | 'escape' | undefined;
    replacementText?: string | undefined;
}
export interface LinkifyOptions extends Limits {
    callbacks?: ReadonlyArray<LinkCallback | keyof typeof linkCallbacks> | undefined;
    nofollow?: boolean | undefined;
    target?: string | undefined;
    filterUrl?: ((url: string) => string | null) | string | undefined;
    filterText?: ((text: string) => string) | number | undefined;
    skipPre?: boolean | undefined;
    skipTags?: readonly string[] | undefined;
    parseEmail?: boolean | undefined;
    protocols?: readonly string[] | undefined;
    tlds?: readonly string[] | undefined;
    recognizedTags?: readonly string[] | undefined;
}
export interface DelinkifyOptions extends Limits {
    allowDomains?: string | readonly string[] | undefined;
    allowRelative?: boolean | undefined;
}
export const bleachSchema: Schema<BleachOptions>;
export const safeModeSchema: Schema<SafeModeOptions>;
export const linkifySchema: Schema<LinkifyOptions>;
export const delinkifySchema: Schema<DelinkifyOptions>;
}
declare module 'released/@pymd/rehype-bleach/callbacks' {
export interface Link {
    attributes: Record<string, string>;
    text: string;
    readonly isNew: boolean;
}
export type LinkCallback = (link: Link) => Omit<Link, 'isNew'> | null;
export const linkCallbacks: Readonly<Record<'nofollow' | 'targetBlank', LinkCallback>>;
export function leadsToPage({ attributes: { href } }: Link): boolean;
export function withAttribute(link: Link, name: string, value: string): Link;
}
declare module 'released/@pymd/rehype-bleach/whitelists' {
export type AttributeLists = Readonly<Record<string, readonly string[]>>;
export interface Whitelist {
    readonly tags: readonly string[];
    readonly attributes: AttributeLists;
    readonly styles: readonly string[];
    readonly protocols: readonly string[];
    readonly guards?: Readonly<Record<string, AttributeLists>>;
}
export const defaultTags: readonly string[];
export const defaultAttributes: AttributeLists;
export const defaultProtocols: readonly string[];
export const defaultStyles: readonly string[];
export const defaultWhitelist: Whitelist;
export const cleanTags: readonly string[];
export const cleanAttributes: AttributeLists;
export const cleanWhitelist: Whitelist;
export const commonStyles: readonly string[];
export const pymdWhitelist: Whitelist;
}
declare module 'released/@pymd/rehype-bleach/delinkify' {
import type { DualPlugin } from 'released/@pymd/util/index';
import type { Root } from 'hast';
import { type DelinkifyOptions } from 'released/@pymd/rehype-bleach/options';
export const rehypeDelinkify: DualPlugin<DelinkifyOptions, Root>;
export function delinkify(html: string, options?: Readonly<DelinkifyOptions> | null): string;
}
declare module 'released/@pymd/rehype-bleach/domains' {
export class ValidationError extends Error {
    name: string;
}
export type Destination = {
    host: string;
} | 'relative' | 'other';
export function destinationOf(href: string): Destination;
export function domainMatcher(pattern: string): (host: string) => boolean;
}
declare module 'released/@pymd/rehype-bleach/link-lists' {
export const linkProtocols: readonly string[];
export const linkTlds: readonly string[];
}
declare module 'released/@pymd/rehype-bleach/linkify' {
import type { DualPlugin } from 'released/@pymd/util/index';
import type { Root } from 'hast';
import { type LinkifyOptions } from 'released/@pymd/rehype-bleach/options';
export const rehypeLinkify: DualPlugin<LinkifyOptions, Root>;
export function linkify(html: string, options?: Readonly<LinkifyOptions> | null): string;
export class Linker {
    readonly linkify: (html: string) => string;
    constructor(options?: Readonly<LinkifyOptions> | null);
}
}
declare module 'released/@pymd/rehype-bleach/safe-mode' {
import { type DualPlugin } from 'released/@pymd/util/index';
import type { Root } from 'hast';
import { type SafeModeOptions } from 'released/@pymd/rehype-bleach/options';
export const rehypeSafeMode: DualPlugin<SafeModeOptions, Root>;
}
declare module 'released/@pymd/remark-codehilite/index' {
import { type DualPlugin } from 'released/@pymd/util/index';
import { codehiliteFromMarkdown } from 'released/@pymd/remark-codehilite/from-markdown';
import { type Options, schema } from 'released/@pymd/remark-codehilite/options';
import { codehiliteToMarkdown } from 'released/@pymd/remark-codehilite/to-markdown';
export type { Style, Token } from 'released/@pymd/highlighter/index';
export type { HighlightedCode } from 'released/@pymd/util/index';
export type { Formatter } from 'released/@pymd/remark-codehilite/options';
export { about } from 'released/@pymd/remark-codehilite/options';
export { codehiliteFromMarkdown, codehiliteToMarkdown, type Options, schema };
export const remarkCodehilite: DualPlugin<Options>;
export default remarkCodehilite;
}
declare module 'released/@pymd/remark-codehilite/from-markdown' {
import type { Extension } from 'mdast-util-from-markdown';
export function codehiliteFromMarkdown(): Extension;
}
declare module 'released/@pymd/remark-codehilite/options' {
import { type FormatSettings, type LexerOptions, type Token } from 'released/@pymd/highlighter/index';
import { type About, type Schema } from 'released/@pymd/util/index';
import type { Element } from 'hast';
export type Formatter = (lines: Token[][], options: Readonly<Options & {
    langStr: string;
}>) => Element;
type LineNumbers = boolean | 'table' | 'inline' | null;
export interface Settings extends Omit<FormatSettings, 'guardNumbers'>, LexerOptions {
    linenums: LineNumbers;
    guessLang: boolean;
    cssClass: string;
    usePygments: boolean;
    langPrefix: string;
    pygmentsFormatter: 'html' | Formatter;
}
export interface Options extends Partial<Settings> {
    linenos?: LineNumbers;
    cssclass?: string;
}
export const schema: Schema<Options>;
export function toSettings(options: Options): Settings;
export function override(settings: Settings, options: Options): Settings;
export function lacksStyle({ noclasses, usePygments, pygmentsStyle }: Settings): boolean;
export const about: About;
export {};
}
declare module 'released/@pymd/remark-codehilite/to-markdown' {
import type { Options } from 'mdast-util-to-markdown';
export function codehiliteToMarkdown(): Options;
}
declare module 'released/@pymd/remark-def-list/index' {
import { defListFromMarkdown } from 'released/@pymd/remark-def-list/from-markdown';
import { type Options, schema } from 'released/@pymd/remark-def-list/options';
import { defList } from 'released/@pymd/remark-def-list/syntax';
import { defListToMarkdown } from 'released/@pymd/remark-def-list/to-markdown';
export type { DescriptionDetails, DescriptionList, DescriptionTerm } from 'released/@pymd/remark-def-list/nodes';
export { about } from 'released/@pymd/remark-def-list/options';
export type { Options };
export { defList, defListFromMarkdown, defListToMarkdown, schema };
export const remarkDefList: import('released/@pymd/util/index').DualPlugin<Options, import("mdast").Root>;
export default remarkDefList;
}
declare module 'released/@pymd/remark-def-list/from-markdown' {
import type { Extension } from 'mdast-util-from-markdown';
export function defListFromMarkdown(): Extension;
}
declare module 'released/@pymd/remark-def-list/options' {
import type { About, Schema } from 'released/@pymd/util/index';
export type Options = Record<never, never>;
export const schema: Schema<Options>;
export const about: About;
}
declare module 'released/@pymd/remark-def-list/syntax' {
import type { Extension } from 'micromark-util-types';
export function defList(): Extension;
}
declare module 'released/@pymd/remark-def-list/to-markdown' {
import type { Options } from 'mdast-util-to-markdown';
export function defListToMarkdown(): Options;
}
declare module 'released/@pymd/remark-def-list/nodes' {
import type { Parent, PhrasingContent } from 'mdast';
export interface DescriptionList extends Parent {
    type: 'descriptionList';
    children: Array<DescriptionTerm | DescriptionDetails>;
}
export interface DescriptionTerm extends Parent {
    type: 'descriptionTerm';
    children: PhrasingContent[];
}
export interface DescriptionDetails extends Parent {
    type: 'descriptionDetails';
}
export namespace Augments0 {
    interface BlockContentMap {
        descriptionList: DescriptionList;
    }
    interface RootContentMap {
        descriptionDetails: DescriptionDetails;
        descriptionList: DescriptionList;
        descriptionTerm: DescriptionTerm;
    }
}
export function listNode(): DescriptionList;
export function termNode(children?: PhrasingContent[]): DescriptionTerm;
export function detailsNode(): DescriptionDetails;
}
declare module 'released/@pymd/remark-dialect/index' {
import { dialectFromMarkdown } from 'released/@pymd/remark-dialect/from-markdown';
import { type Options, schema } from 'released/@pymd/remark-dialect/options';
import { dialect } from 'released/@pymd/remark-dialect/syntax';
import { dialectToMarkdown } from 'released/@pymd/remark-dialect/to-markdown';
export { blockLevelTags, LimitError, type LooseParagraph, type TightListItem } from 'released/@pymd/util/index';
export { directParser, type ParserExtensions } from 'released/@pymd/remark-dialect/direct';
export type { Options } from 'released/@pymd/remark-dialect/options';
export { dialect, dialectFromMarkdown, dialectToMarkdown, schema };
export const remarkDialect: import('released/@pymd/util/index').DualPlugin<Options, import("mdast").Root>;
export default remarkDialect;
}
declare module 'released/@pymd/remark-dialect/from-markdown' {
import type { Extension } from 'mdast-util-from-markdown';
export function dialectFromMarkdown(): Extension;
}
declare module 'released/@pymd/remark-dialect/options' {
import { type Limits, type Optional, type Schema } from 'released/@pymd/util/index';
export interface Kinds {
    headings: boolean;
    lists: boolean;
    html: boolean;
    tabs: boolean;
    quotes: boolean;
    links: boolean;
    emphasis: boolean;
    escapes: boolean;
    code: boolean;
}
export interface Settings extends Kinds {
    tabLength: number;
    lazyOl: boolean;
    smartEmphasis: boolean;
    blockLevelTags: readonly string[];
}
export type Options = Optional<Settings> & Limits;
export const defaults: Settings;
export const schema: Schema<Options>;
export const commonMarkConstructs: Record<keyof Kinds, string[]>;
export const kinds: Array<keyof Kinds>;
export function resolveOptions(options: Options | null | undefined): Settings & Limits;
}
declare module 'released/@pymd/remark-dialect/syntax' {
import type { Extension } from 'micromark-util-types';
import { type Options } from 'released/@pymd/remark-dialect/options';
export function dialect(options?: Options | null): Extension;
}
declare module 'released/@pymd/remark-dialect/to-markdown' {
import type { Options as Extension } from 'mdast-util-to-markdown';
import { type Options } from 'released/@pymd/remark-dialect/options';
export function dialectToMarkdown(options?: Options | null): Extension;
}
declare module 'released/@pymd/remark-dialect/direct' {
import type { Root } from 'mdast';
import type { Extension as FromMarkdownExtension } from 'mdast-util-from-markdown';
import type { Extension } from 'micromark-util-types';
import { type Options } from 'released/@pymd/remark-dialect/options';
export interface ParserExtensions {
    extensions?: Extension[] | undefined;
    mdastExtensions?: Array<FromMarkdownExtension | FromMarkdownExtension[]> | undefined;
}
export function directParser(options: Options | null | undefined, { extensions, mdastExtensions }: ParserExtensions): ((text: string) => Root) | undefined;
}
declare module 'released/@pymd/extension/index' {
export { LimitError } from 'released/@pymd/util/index';
export { type BoolOptions, parseBoolValue } from 'released/@pymd/extension/config';
export { type Definition, defineExtension } from 'released/@pymd/extension/define-extension';
export { atomic, type ExtensionElement, element } from 'released/@pymd/extension/nodes';
export { Registry, type RegistryEntry } from 'released/@pymd/extension/registry';
export type * from 'released/@pymd/extension/types';
}
declare module 'released/@pymd/extension/config' {
import { type Schema } from 'released/@pymd/util/index';
export interface BoolOptions {
    failOnErrors?: boolean | undefined;
    preserveNone?: boolean | undefined;
}
export function parseBoolValue(value: unknown): boolean;
export function parseBoolValue(value: unknown, options: BoolOptions): boolean | null;
export function schemaFor<Options>(defaults: object): Schema<Options>;
export function resolveConfig<Config extends object>(defaults: Config, options: object): Config;
}
declare module 'released/@pymd/extension/define-extension' {
import { type DualPlugin, type Optional } from 'released/@pymd/util/index';
import type { Stages } from 'released/@pymd/extension/types';
export interface Definition<Config extends object> {
    name: string;
    config?: Config | undefined;
    extend(md: Stages, config: Config): void;
}
export function defineExtension<Config extends object = Record<never, never>>(definition: Definition<Config>): DualPlugin<Optional<Config>>;
}
declare module 'released/@pymd/extension/types' {
import type { Parent, PhrasingContent, Root } from 'mdast';
import type { Position } from 'unist';
import type { VFile } from 'vfile';
import type { Registry } from 'released/@pymd/extension/registry';
export interface Stages {
    readonly preprocessors: Registry<Preprocessor>;
    readonly blockProcessors: Registry<BlockProcessor>;
    readonly inlinePatterns: Registry<InlinePattern>;
    readonly treeProcessors: Registry<TreeProcessor>;
    readonly postprocessors: Registry<Postprocessor>;
}
export interface Preprocessor {
    run(lines: string[], file: VFile): readonly string[];
}
export interface BlockProcessor {
    test(parent: Parent, block: Block, parser: BlockParser): boolean;
    run(parent: Parent, blocks: Blocks, parser: BlockParser): boolean | void;
}
export interface Block {
    readonly text: string;
    readonly position: Position;
    slice(start: number, end?: number): Block;
    removePrefix(prefix: RegExp): Block;
    dedent(): Block;
}
export interface Blocks {
    at(index: number): Block | undefined;
    shift(): Block | undefined;
    shiftLine(): Block | undefined;
    unshift(block: Block): void;
    takeUntil(closing: RegExp): Block[] | undefined;
}
export interface BlockParser {
    readonly file: VFile;
    readonly states: readonly string[];
    isState(state: string): boolean;
    parseBlocks(parent: Parent, blocks: Block | readonly Block[], state?: string): void;
    parseInline(node: Parent, block: Block): void;
}
export interface InlinePattern {
    pattern: RegExp;
    handleMatch(match: InlineMatch, context: InlineContext): PhrasingContent | string | null | undefined;
}
export type InlineMatch = readonly [string, ...Array<string | undefined>] & {
    readonly groups: Readonly<Record<string, string | undefined>>;
};
export interface InlineContext {
    readonly file: VFile;
    children(group: number | string): PhrasingContent[];
}
export interface TreeProcessor {
    run(tree: Root, file: VFile): Root | void;
}
export interface Postprocessor {
    run(html: string, file: VFile): string;
}
export interface RankedPostprocessor extends Postprocessor {
    priority: number;
}
export namespace Augments0 {
    interface Data {
        pymdPostprocessors?: RankedPostprocessor[];
    }
}
}
declare module 'released/@pymd/extension/registry' {
export interface RegistryEntry<Item> {
    readonly item: Item;
    readonly name: string;
    readonly priority: number;
}
export class Registry<Item> implements Iterable<Item> {
    get length(): number;
    register(item: Item, name: string, priority: number): void;
    deregister(name: string, strict?: boolean): void;
    getIndexForName(name: string): number;
    get(key: string | number): Item | undefined;
    has(key: string | Item): boolean;
    entries(): ReadonlyArray<RegistryEntry<Item>>;
    [Symbol.iterator](): Iterator<Item>;
}
}
declare module 'released/@pymd/extension/nodes' {
import type { Properties } from 'hast';
import type { Parent, RootContent, Text } from 'mdast';
export interface ExtensionElement extends Parent {
    type: 'extensionElement';
    data: {
        hName: string;
        hProperties: Properties;
    };
    source?: string | undefined;
}
export namespace Augments1 {
    interface BlockContentMap {
        extensionElement: ExtensionElement;
    }
    interface PhrasingContentMap {
        extensionElement: ExtensionElement;
    }
    interface RootContentMap {
        extensionElement: ExtensionElement;
    }
}
export function element(tagName: string, properties?: Properties, children?: ReadonlyArray<RootContent | string>): ExtensionElement;
export function atomic(value: string): Text;
}
declare module 'released/@pymd/remark-fenced-code/index' {
import { type DualPlugin } from 'released/@pymd/util/index';
import { fencedCodeFromMarkdown } from 'released/@pymd/remark-fenced-code/from-markdown';
import { type Options, schema } from 'released/@pymd/remark-fenced-code/options';
import { fencedCodeToMarkdown } from 'released/@pymd/remark-fenced-code/to-markdown';
export type { AttributedCode } from 'released/@pymd/remark-fenced-code/nodes';
export { fencedCodeFromMarkdown, fencedCodeToMarkdown, type Options, schema };
export const remarkFencedCode: DualPlugin<Options>;
export default remarkFencedCode;
}
declare module 'released/@pymd/remark-fenced-code/from-markdown' {
import type { Extension } from 'mdast-util-from-markdown';
export function fencedCodeFromMarkdown(): Extension;
}
declare module 'released/@pymd/remark-fenced-code/options' {
import { type Schema } from 'released/@pymd/util/index';
export interface Options {
    langPrefix?: string | undefined;
}
export const defaults: {
    langPrefix: string;
};
export const schema: Schema<Options>;
}
declare module 'released/@pymd/remark-fenced-code/to-markdown' {
import type { Options } from 'mdast-util-to-markdown';
export function fencedCodeToMarkdown(): Options;
}
declare module 'released/@pymd/remark-fenced-code/nodes' {
import type { Code } from 'mdast';
export interface AttributedCode extends Omit<Code, 'type'> {
    type: 'attributedCode';
}
export namespace Augments0 {
    interface BlockContentMap {
        attributedCode: AttributedCode;
    }
    interface RootContentMap {
        attributedCode: AttributedCode;
    }
}
}
declare module 'released/@pymd/remark-footnotes/index' {
import type { Root } from 'mdast';
import { footnotesFromMarkdown } from 'released/@pymd/remark-footnotes/from-markdown';
import { type Options, schema } from 'released/@pymd/remark-footnotes/options';
import { footnotes } from 'released/@pymd/remark-footnotes/syntax';
import { footnotesToMarkdown } from 'released/@pymd/remark-footnotes/to-markdown';
export type { FootnoteBacklink, FootnoteItem, FootnoteList, FootnoteMarker, FootnoteSection } from 'released/@pymd/remark-footnotes/nodes';
export { about } from 'released/@pymd/remark-footnotes/options';
export type { Options };
export { footnotes, footnotesFromMarkdown, footnotesToMarkdown, schema };
export const remarkFootnotes: import('released/@pymd/util/index').DualPlugin<import('released/@pymd/util/index').Optional<import('released/@pymd/remark-footnotes/options').Settings>, Root>;
export default remarkFootnotes;
}
declare module 'released/@pymd/remark-footnotes/from-markdown' {
import type { Extension } from 'mdast-util-from-markdown';
export function footnotesFromMarkdown(): Extension;
}
declare module 'released/@pymd/remark-footnotes/options' {
import { type About, type Optional, type Schema } from 'released/@pymd/util/index';
export interface Settings {
    useDefinitionOrder: boolean;
    placeMarker: string;
    uniqueIds: boolean | string;
    backlinkText: string;
    backlinkTitle: string;
    superscriptText: string;
    separator: string;
}
export type Options = Optional<Settings>;
export const defaults: Settings;
export const schema: Schema<Options>;
export const about: About;
}
declare module 'released/@pymd/remark-footnotes/syntax' {
import type { Extension } from 'micromark-util-types';
export function footnotes(): Extension;
}
declare module 'released/@pymd/remark-footnotes/to-markdown' {
import type { Options } from 'mdast-util-to-markdown';
export function footnotesToMarkdown(): Options;
}
declare module 'released/@pymd/remark-footnotes/nodes' {
import type { FootnoteDefinition, FootnoteReference, Literal, Parent } from 'mdast';
export interface FootnoteSection extends Parent {
    type: 'footnoteSection';
    marker?: string | undefined;
}
export interface FootnoteList extends Parent {
    type: 'footnoteList';
    children: FootnoteItem[];
}
export interface FootnoteItem extends Parent {
    type: 'footnoteItem';
    label: string;
    children: FootnoteDefinition['children'];
    superseded: FootnoteDefinition[];
    definedAt?: FootnoteDefinition['position'];
}
export interface FootnoteMarker extends Literal {
    type: 'footnoteMarker';
    source: string;
}
export interface FootnoteBacklink extends Literal {
    type: 'footnoteBacklink';
}
export namespace Augments0 {
    interface BlockContentMap {
        footnoteSection: FootnoteSection;
    }
    interface PhrasingContentMap {
        footnoteBacklink: FootnoteBacklink;
        footnoteMarker: FootnoteMarker;
    }
    interface RootContentMap {
        footnoteBacklink: FootnoteBacklink;
        footnoteMarker: FootnoteMarker;
        footnoteItem: FootnoteItem;
        footnoteList: FootnoteList;
        footnoteSection: FootnoteSection;
    }
}
export function definitionNode(label: string): FootnoteDefinition;
export function referenceNode(label: string): FootnoteReference;
export const labelPattern = "\\[\\^((?:(?!\\[\\^)[^\\]\\n]){0,999})\\]";
}
declare module 'released/@pymd/highlighter/index' {
export { findLanguage } from 'released/@pymd/highlighter/fallback/grammars';
export { formatBlock, formatInline } from 'released/@pymd/highlighter/format/block';
export { type FormatSettings, formatDefaults, type LineNumbers } from 'released/@pymd/highlighter/format/options';
export { isStyle, type Style, styleNames } from 'released/@pymd/highlighter/format/styles';
export { guessLanguage } from 'released/@pymd/highlighter/guess';
export { Highlighter } from 'released/@pymd/highlighter/highlighter';
export { type Language, plainText, pygmentsLanguage, shikiName } from 'released/@pymd/highlighter/languages';
export { type LexerOptions, lexerSchema, type Token, tokenize, trimNewlines } from 'released/@pymd/highlighter/tokenize';
}
declare module 'released/@pymd/highlighter/fallback/grammars' {
import { type Language } from 'released/@pymd/highlighter/languages';
export function grammarFor({ name }: Language): string | undefined;
export function findLanguage(given: string): Language | undefined;
}
declare module 'released/@pymd/highlighter/languages' {
export interface Language {
    name: string;
    title: string;
}
export const plainText: Language;
export function pygmentsLanguage(name: string): Language | undefined;
export function shikiName(name: string): string;
}
declare module 'released/@pymd/highlighter/format/block' {
import type { Element, ElementContent } from 'hast';
import type { Token } from 'released/@pymd/highlighter/tokenize';
import { type FormatSettings } from 'released/@pymd/highlighter/format/options';
export function formatBlock(lines: Token[][], options?: Partial<FormatSettings>): Element;
export function formatInline(lines: Token[][], options?: Partial<FormatSettings>): ElementContent[];
}
declare module 'released/@pymd/highlighter/tokenize' {
import { type Schema } from 'released/@pymd/util/index';
import { Allowance } from 'released/@pymd/highlighter/fallback/allowance';
import type { Language } from 'released/@pymd/highlighter/languages';
export interface Token {
    type: string;
    value: string;
}
export interface LexerOptions {
    stripnl?: boolean;
    stripall?: boolean;
    tabsize?: number;
    ensurenl?: boolean;
    startinline?: boolean;
}
export const lexerSchema: Schema<LexerOptions>;
export const maxCodeLength = 1000000;
export function tokenize(source: string, language?: Language, options?: LexerOptions, allowance?: Allowance): Token[][];
export function trimNewlines(text: string): string;
}
declare module 'released/@pymd/highlighter/fallback/allowance' {
export class Allowance {
    isSpent: boolean;
    refusals: number;
    spend<Result>(length: number, work: () => Result): Result;
}
}
declare module 'released/@pymd/highlighter/format/options' {
import type { Style } from 'released/@pymd/highlighter/format/styles';
export type LineNumbers = boolean | 'table' | 'inline' | 'pymdownx-inline' | null;
export function numbersInline(linenums: LineNumbers): boolean;
export interface FormatSettings {
    linenums: LineNumbers;
    cssClass: string;
    pygmentsStyle: string | Style;
    noclasses: boolean;
    hlLines: number[];
    linenostart: number;
    linenostep: number;
    linenospecial: number;
    lineanchors: string;
    linespans: string;
    anchorlinenos: boolean;
    filename: string;
    classprefix: string;
    cssstyles: string;
    prestyles: string;
    nobackground: boolean;
    wrapcode: boolean;
    guardNumbers: boolean;
}
export const formatDefaults: FormatSettings;
}
declare module 'released/@pymd/highlighter/format/styles' {
import { type Style } from 'released/@pymd/highlighter/format/style-colours';
export type { Style };
export function isStyle(value: unknown): boolean;
export function styleNames(): string[];
export function findStyle(given: string | Style): Style | undefined;
export function tokenStyle({ tokens }: Style, type: string): string | undefined;
}
declare module 'released/@pymd/highlighter/format/style-colours' {
export interface Style {
    background?: string;
    highlight?: string;
    lineNumbers?: string;
    specialLineNumbers?: string;
    tokens: Record<string, string>;
}
export const builtInStyles: Record<string, Style>;
}
declare module 'released/@pymd/highlighter/guess' {
import { type Language } from 'released/@pymd/highlighter/languages';
export function guessLanguage(code: string): Language | undefined;
}
declare module 'released/@pymd/highlighter/highlighter' {
import type { Element } from 'hast';
import type { Node } from 'unist';
import type { VFile } from 'vfile';
import type { FormatSettings } from 'released/@pymd/highlighter/format/options';
import type { Language } from 'released/@pymd/highlighter/languages';
import { type LexerOptions, type Token } from 'released/@pymd/highlighter/tokenize';
export class Highlighter {
    constructor(file: VFile, source: string);
    tokenize(node: Node, code: string, language?: Language, options?: LexerOptions): Token[][];
    formatBlock(node: Node, lines: Token[][], options?: Partial<FormatSettings>): Element;
}
}
declare module 'released/@pymd/markdown/index' {
export * from 'released/@pymd/markdown/library';
export { default } from 'released/@pymd/markdown/library';
}
declare module 'released/@pymd/markdown/library' {
export { type Attribute, cleanAttributes, cleanTags, commonStyles, defaultAttributes, defaultProtocols, defaultStyles, defaultTags, type Link, type LinkCallback, linkCallbacks, linkProtocols, linkTlds, pymdWhitelist, ValidationError } from 'released/@pymd/rehype-bleach/index';
export { parseMeta } from 'released/@pymd/remark-meta/index';
export { LimitError, type PymdData, slugify, slugifyUnicode, type TocToken } from 'released/@pymd/util/index';
export { extensionNames } from 'released/@pymd/markdown/api/all-modules';
export { Cleaner, type CleanOptions, clean, delinkify, Linker, linkify } from 'released/@pymd/markdown/api/bleach';
export { Markdown, markdown, markdownFromFile } from 'released/@pymd/markdown/api/markdown';
export { remarkPymd, remarkPymd as default } from 'released/@pymd/markdown/api/remark-pymd';
export { type MkdocsConfig, type MkdocsOptions, type MkdocsSettings, parseMkdocsConfig, readMkdocsConfig, readMkdocsSettings } from 'released/@pymd/markdown/config/mkdocs';
export { type FrontMatter, splitFrontMatter } from 'released/@pymd/markdown/extensions/front-matter/header';
export type { FileOptions, InputStream, OutputStream } from 'released/@pymd/markdown/files/types';
export type { Extension, ExtensionConfig, ExtensionConfigs, Options, PresetOptions } from 'released/@pymd/markdown/options/schema';
}
declare module 'released/@pymd/markdown/api/all-modules' {
import * as catalogue from 'released/@pymd/markdown/catalogue';
import type { Modules } from 'released/@pymd/markdown/options/modules';
export const allModules: Modules;
export const extensionNames: ReadonlyArray<keyof typeof catalogue>;
}
declare module 'released/@pymd/markdown/catalogue' {
export * as abbr from 'released/@pymd/remark-abbr/index';
export * as admonition from 'released/@pymd/remark-admonition/index';
export * as attr_list from 'released/@pymd/remark-attr-list/index';
export * as bleach from 'released/@pymd/markdown/extensions/bleach/index';
export * as codehilite from 'released/@pymd/remark-codehilite/index';
export * as def_list from 'released/@pymd/remark-def-list/index';
export * as extra from 'released/@pymd/markdown/extensions/extra/index';
export * as fenced_code from 'released/@pymd/remark-fenced-code/index';
export * as footnotes from 'released/@pymd/remark-footnotes/index';
export * as legacy_attrs from 'released/@pymd/markdown/extensions/legacy-attrs/index';
export * as legacy_em from 'released/@pymd/markdown/extensions/legacy-em/index';
export * as md_in_html from 'released/@pymd/remark-md-in-html/index';
export * as meta from 'released/@pymd/remark-meta/index';
export * as nl2br from 'released/@pymd/markdown/extensions/nl2br/index';
export * as 'pymdownx.arithmatex' from '@pymd/pymdownx/arithmatex';
export * as 'pymdownx.betterem' from '@pymd/pymdownx/betterem';
export * as 'pymdownx.blocks.admonition' from '@pymd/pymdownx/blocks/admonition';
export * as 'pymdownx.blocks.caption' from '@pymd/pymdownx/blocks/caption';
export * as 'pymdownx.blocks.definition' from '@pymd/pymdownx/blocks/definition';
export * as 'pymdownx.blocks.details' from '@pymd/pymdownx/blocks/details';
export * as 'pymdownx.blocks.html' from '@pymd/pymdownx/blocks/html';
export * as 'pymdownx.blocks.tab' from '@pymd/pymdownx/blocks/tab';
export * as 'pymdownx.caret' from '@pymd/pymdownx/caret';
export * as 'pymdownx.critic' from '@pymd/pymdownx/critic';
export * as 'pymdownx.details' from '@pymd/pymdownx/details';
export * as 'pymdownx.emoji' from '@pymd/pymdownx/emoji';
export * as 'pymdownx.escapeall' from '@pymd/pymdownx/escapeall';
export * as 'pymdownx.extra' from 'released/@pymd/markdown/extensions/pymdownx-extra/index';
export * as 'pymdownx.fancylists' from '@pymd/pymdownx/fancylists';
export * as 'pymdownx.highlight' from '@pymd/pymdownx/highlight';
export * as 'pymdownx.inlinehilite' from '@pymd/pymdownx/inlinehilite';
export * as 'pymdownx.keys' from '@pymd/pymdownx/keys';
export * as 'pymdownx.magiclink' from '@pymd/pymdownx/magiclink';
export * as 'pymdownx.mark' from '@pymd/pymdownx/mark';
export * as 'pymdownx.progressbar' from '@pymd/pymdownx/progressbar';
export * as 'pymdownx.quotes' from '@pymd/pymdownx/quotes';
export * as 'pymdownx.saneheaders' from '@pymd/pymdownx/saneheaders';
export * as 'pymdownx.smartsymbols' from '@pymd/pymdownx/smartsymbols';
export * as 'pymdownx.snippets' from '@pymd/pymdownx/snippets';
export * as 'pymdownx.superfences' from '@pymd/pymdownx/superfences';
export * as 'pymdownx.tabbed' from '@pymd/pymdownx/tabbed';
export * as 'pymdownx.tasklist' from '@pymd/pymdownx/tasklist';
export * as 'pymdownx.tilde' from '@pymd/pymdownx/tilde';
export * as sane_lists from 'released/@pymd/remark-sane-lists/index';
export * as smarty from 'released/@pymd/remark-smarty/index';
export * as tables from 'released/@pymd/remark-tables/index';
export * as toc from 'released/@pymd/remark-toc/index';
export * as wikilinks from 'released/@pymd/remark-wikilinks/index';
}
declare module 'released/@pymd/markdown/extensions/bleach/index' {
import type { Root } from 'mdast';
import type { Processor, Transformer } from 'unified';
import type { Plan } from 'released/@pymd/markdown/options/plan';
export { bleachSchema as schema } from 'released/@pymd/rehype-bleach/index';
export function attachSanitizer(processor: Processor, plan: Plan): Transformer<Root>;
}
declare module 'released/@pymd/markdown/options/plan' {
import { type Options as DialectOptions } from 'released/@pymd/remark-dialect/index';
import { type Limits, type Schema } from 'released/@pymd/util/index';
import { type Modules } from 'released/@pymd/markdown/options/modules';
import type { PresetSettings, SafeMode, Settings } from 'released/@pymd/markdown/options/schema';
import { type Selection } from 'released/@pymd/markdown/options/select';
export interface Plan extends Selection {
    owner: string;
    dialect: DialectOptions | undefined;
    frontMatter: Exclude<Settings['frontMatter'], false>;
    secondHeader: boolean | undefined;
    safeMode: {
        mode: SafeMode;
        replacementText: string;
    } | undefined;
    limits: Limits;
    isXhtml: boolean;
    modules: Modules;
    warnings: string[];
}
export function makePlan(owner: string, schema: Schema<PresetSettings>, options: unknown, modules: Modules): Plan;
export function needsSanitizer(plan: Plan): boolean;
}
declare module 'released/@pymd/markdown/options/modules' {
import type { About } from 'released/@pymd/util/index';
import type { Checks } from 'released/@pymd/markdown/options/spelling';
export interface Entry {
    default?: unknown;
    schema?: Checks;
    about?: About;
}
export type Catalogue = Readonly<Record<string, object>>;
export interface Modules {
    catalogue: Catalogue;
    parts: {
        frontMatter?: {
            remarkFrontMatter: unknown;
        };
        remarkParse?: typeof import('remark-parse');
    };
}
export function entryOf(catalogue: Catalogue, name: string): Entry;
}
declare module 'released/@pymd/markdown/options/spelling' {
import { type Check } from 'released/@pymd/util/index';
export type Config = Record<string, unknown>;
export type Checks = Readonly<Partial<Record<string, Check>>>;
type SnakeCase<Name extends string> = Name extends `${infer First}${infer Rest}` ? `${First extends Lowercase<First> ? First : `_${Lowercase<First>}`}${SnakeCase<Rest>}` : Name;
export type EitherSpelling<Options> = {
    [Name in keyof Options & string as Name | SnakeCase<Name>]?: Options[Name] | (true extends Options[Name] ? string & {} : never);
};
export function camelCase(name: string): string;
export function renameOptions(owner: string, options: unknown, rename?: typeof camelCase): Config;
export function entriesOf(subject: string, value: unknown): Array<[string, unknown]>;
export function convertValues(options: Config, checks: Checks): Config;
export function bleachName(name: string): string;
export {};
}
declare module 'released/@pymd/markdown/options/schema' {
import type { Options as DialectOptions } from 'released/@pymd/remark-dialect/index';
import { type Limits, type Schema } from 'released/@pymd/util/index';
import type { Pluggable } from 'unified';
import type { EitherSpelling } from 'released/@pymd/markdown/options/spelling';
type Mapping<Value> = Readonly<Record<string, Value>> | ReadonlyMap<string, Value> | ReadonlyArray<readonly [string, Value]>;
export type ExtensionConfig = object;
export type ExtensionConfigs = Mapping<ExtensionConfig | null | undefined>;
export type Extension = string | readonly [string, ExtensionConfig] | Pluggable;
export type SafeMode = 'replace' | 'remove' | 'escape';
export interface PresetSettings extends Limits {
    extensions?: readonly Extension[] | undefined;
    extensionConfigs?: ExtensionConfigs | undefined;
    dialect?: boolean | EitherSpelling<DialectOptions> | undefined;
    tabLength?: number | undefined;
    lazyOl?: boolean | undefined;
    smartEmphasis?: boolean | undefined;
    enableAttributes?: boolean | undefined;
    frontMatter?: false | 'yaml' | 'mkdocs' | undefined;
    secondHeader?: boolean | undefined;
    safeMode?: boolean | SafeMode | undefined;
    htmlReplacementText?: string | undefined;
}
export interface Settings extends PresetSettings {
    outputFormat?: string | undefined;
    rehypePlugins?: readonly Pluggable[] | undefined;
}
export type PresetOptions = EitherSpelling<PresetSettings>;
export type Options = EitherSpelling<Settings>;
export const presetSchema: Schema<PresetSettings>;
export const schema: Schema<Settings>;
export {};
}
declare module 'released/@pymd/markdown/options/select' {
import type { Pluggable, Plugin } from 'unified';
import { type Catalogue } from 'released/@pymd/markdown/options/modules';
import type { PresetSettings } from 'released/@pymd/markdown/options/schema';
import { type Config } from 'released/@pymd/markdown/options/spelling';
export type PluginCall = [plugin: Plugin<unknown[]>, ...parameters: unknown[]];
export interface Selection {
    named: Map<string, Config>;
    remarkPlugins: PluginCall[];
    rehypePlugins: Pluggable[];
    unusedConfigs: string[];
}
export function selectExtensions(owner: string, settings: PresetSettings, catalogue: Catalogue): Selection;
}
declare module 'released/@pymd/markdown/extensions/extra/index' {
import type { About } from 'released/@pymd/util/index';
export const about: About;
}
declare module 'released/@pymd/markdown/extensions/legacy-attrs/index' {
import type { Root } from 'mdast';
export const remarkLegacyAttrs: import('released/@pymd/util/index').DualPlugin<Record<string, never>, Root>;
export const schema: {};
export default remarkLegacyAttrs;
}
declare module 'released/@pymd/markdown/extensions/legacy-em/index' {
export const schema: {};
}
declare module 'released/@pymd/markdown/extensions/nl2br/index' {
import type { Root } from 'mdast';
export namespace Augments0 {
    interface BreakData {
        soft?: boolean;
    }
}
export const remarkNl2br: import('released/@pymd/util/index').DualPlugin<Record<string, never>, Root>;
export const schema: {};
export default remarkNl2br;
}
declare module 'released/@pymd/markdown/extensions/pymdownx-extra/index' {
import type { About } from 'released/@pymd/util/index';
export const about: About;
}
declare module 'released/@pymd/markdown/api/bleach' {
import * as bleach from 'released/@pymd/rehype-bleach/index';
import { type EitherSpelling } from 'released/@pymd/markdown/options/spelling';
type ListName = 'tags' | 'attributes' | 'styles' | 'protocols';
export type CleanOptions = EitherSpelling<bleach.BleachOptions> & {
    [Name in ListName as `ALLOWED_${Uppercase<Name>}`]?: bleach.BleachOptions[Name];
} & {
    whitelist?: 'pymd' | undefined;
};
type LinkifyOptions = EitherSpelling<Omit<bleach.LinkifyOptions, 'callbacks'>> & {
    callbacks?: ReadonlyArray<bleach.LinkCallback | string> | undefined;
};
export function bleachOptions(owner: string, options: unknown): bleach.BleachOptions;
export function clean(html: string, options?: Readonly<CleanOptions> | null): string;
export class Cleaner {
    readonly clean: (html: string) => string;
    constructor(options?: Readonly<CleanOptions> | null);
}
export function linkify(html: string, options?: Readonly<LinkifyOptions> | null): string;
export class Linker {
    readonly linkify: (html: string) => string;
    constructor(options?: Readonly<LinkifyOptions> | null);
}
export function delinkify(html: string, options?: Readonly<EitherSpelling<bleach.DelinkifyOptions>> | null): string;
export {};
}
declare module 'released/@pymd/markdown/api/markdown' {
import type { FileOptions, InputStream, OutputStream, Path, PathOptions } from 'released/@pymd/markdown/files/types';
import { type Options } from 'released/@pymd/markdown/options/schema';
import { Converter } from 'released/@pymd/markdown/api/converter';
export class Markdown extends Converter {
    constructor(options?: Readonly<Options> | null);
    convertFile(options: Readonly<PathOptions>): this;
    convertFile(options: Readonly<FileOptions>): Promise<this>;
    convertFile(input?: Path | null, output?: Path | null, encoding?: string | null): this;
    convertFile(input?: Path | InputStream | null, output?: Path | OutputStream | null, encoding?: string | null): Promise<this>;
}
export function markdown(text: string, options?: Readonly<Options> | null): string;
export function markdownFromFile(options?: Readonly<Options & PathOptions>): Markdown;
export function markdownFromFile(options: Readonly<Options & FileOptions>): Promise<Markdown>;
}
declare module 'released/@pymd/markdown/files/types' {
export type Path = string | {
    href: string;
};
export type InputStream = AsyncIterable<Uint8Array | string>;
export interface OutputStream {
    write(bytes: Uint8Array, done: (error?: Error | null) => void): unknown;
}
export interface FileOptions {
    input?: Path | InputStream | null | undefined;
    output?: Path | OutputStream | null | undefined;
    encoding?: string | null | undefined;
}
export interface PathOptions extends FileOptions {
    input?: Path | null | undefined;
    output?: Path | null | undefined;
}
}
declare module 'released/@pymd/markdown/api/converter' {
import { type TocToken } from 'released/@pymd/util/index';
import { VFile } from 'vfile';
import { type Plan } from 'released/@pymd/markdown/options/plan';
export class Converter {
    meta: Record<string, string[]>;
    toc: string;
    tocTokens: TocToken[];
    messages: VFile['messages'];
    includes: string[];
    constructor(plan: Plan);
    get Meta(): Record<string, string[]>;
    get toc_tokens(): TocToken[];
    convert(text: string, path?: string): string;
    reset(): this;
}
}
declare module 'released/@pymd/markdown/api/remark-pymd' {
import type { DualPlugin } from 'released/@pymd/util/index';
import type { PresetOptions } from 'released/@pymd/markdown/options/schema';
export const remarkPymd: DualPlugin<PresetOptions>;
}
declare module 'released/@pymd/markdown/config/mkdocs' {
import type { Path } from 'released/@pymd/markdown/files/types';
import { type SettingPath } from 'released/@pymd/markdown/config/document';
import { type Environment } from 'released/@pymd/markdown/config/python-tags';
export interface MkdocsOptions {
    extensions: string[];
    extensionConfigs: Record<string, Record<string, unknown>>;
    frontMatter: 'mkdocs';
    secondHeader?: true;
    dialect?: {
        code: false;
    };
}
export interface MkdocsConfig {
    options: MkdocsOptions;
    warnings: string[];
}
export interface MkdocsSettings {
    settings: Record<string, unknown>;
    options: MkdocsOptions;
    warnings: Array<{
        reason: string;
        ruleId: string;
        path: SettingPath;
    }>;
    files: string[];
    placeOf(path: SettingPath): {
        file: string;
        line: number;
    };
}
export interface ReadOptions {
    env?: Environment | undefined;
}
export interface ReadFileOptions extends ReadOptions {
    encoding?: string | undefined;
}
export function parseMkdocsConfig(text: string, { env }?: ReadOptions): MkdocsConfig;
export function readMkdocsConfig(path: Path, options?: ReadFileOptions): MkdocsConfig;
export function readMkdocsSettings(path: Path, { env, encoding }?: ReadFileOptions): MkdocsSettings;
}
declare module 'released/@pymd/markdown/config/document' {
import type { Schema } from 'js-yaml';
export type SettingPath = ReadonlyArray<string | number>;
export class YamlDocument {
    readonly text: string;
    readonly value: unknown;
    constructor(text: string, schema: Schema);
    lineOf(path: SettingPath): number | undefined;
}
}
declare module 'released/@pymd/markdown/config/python-tags' {
import { type Schema } from 'js-yaml';
export type Environment = Readonly<Record<string, string | undefined>>;
export interface TagContext {
    env: Environment;
    configDir: string;
    docsDir: string;
}
export function pythonSchema(context: TagContext): Schema;
}
declare module 'released/@pymd/markdown/extensions/front-matter/header' {
import { type Meta } from 'released/@pymd/remark-meta/index';
import type { Schema } from 'js-yaml';
export interface FrontMatter {
    meta: Record<string, unknown>;
    body: string;
}
export const yamlBlock: RegExp;
export function splitFrontMatter(page: string): FrontMatter;
export function normalize(text: string): string;
export function readBareHeader(text: string): {
    node: Meta;
    end: number;
} | undefined;
export function readMetaHeader(text: string): ReturnType<typeof readBareHeader>;
export function readYaml(text: string, schema: Schema): unknown;
}
declare module 'released/@pymd/remark-md-in-html/index' {
import { mdInHtmlFromMarkdown } from 'released/@pymd/remark-md-in-html/from-markdown';
import { type Options, schema } from 'released/@pymd/remark-md-in-html/options';
import { mdInHtml } from 'released/@pymd/remark-md-in-html/syntax';
import { mdInHtmlToMarkdown } from 'released/@pymd/remark-md-in-html/to-markdown';
export type { HtmlElement, Mode } from 'released/@pymd/remark-md-in-html/nodes';
export type { Options };
export { mdInHtml, mdInHtmlFromMarkdown, mdInHtmlToMarkdown, schema };
export const remarkMdInHtml: import('released/@pymd/util/index').DualPlugin<Options, import("mdast").Root>;
export default remarkMdInHtml;
}
declare module 'released/@pymd/remark-md-in-html/from-markdown' {
import type { Extension } from 'mdast-util-from-markdown';
export function mdInHtmlFromMarkdown(): Extension;
}
declare module 'released/@pymd/remark-md-in-html/options' {
import type { Schema } from 'released/@pymd/util/index';
export type Options = Record<never, never>;
export const schema: Schema<Options>;
}
declare module 'released/@pymd/remark-md-in-html/syntax' {
import type { Extension } from 'micromark-util-types';
export function mdInHtml(): Extension;
}
declare module 'released/@pymd/remark-md-in-html/to-markdown' {
import type { Options } from 'mdast-util-to-markdown';
export function mdInHtmlToMarkdown(): Options;
}
declare module 'released/@pymd/remark-md-in-html/nodes' {
import { type HtmlToken } from 'released/@pymd/util/index';
import type { Parent } from 'mdast';
export type Mode = 'block' | 'span' | 'off';
export interface HtmlElement extends Parent {
    type: 'htmlElement';
    name: string;
    mode: Mode;
    opening: string;
}
export namespace Augments0 {
    interface BlockContentMap {
        htmlElement: HtmlElement;
    }
    interface RootContentMap {
        htmlElement: HtmlElement;
    }
}
export function elementNode(tag: HtmlToken, mode: Mode, text: string): HtmlElement;
}
declare module 'released/@pymd/remark-meta/index' {
import { metaFromMarkdown } from 'released/@pymd/remark-meta/from-markdown';
import { type Options, schema } from 'released/@pymd/remark-meta/options';
import { meta } from 'released/@pymd/remark-meta/syntax';
import { metaToMarkdown } from 'released/@pymd/remark-meta/to-markdown';
export type { PymdData } from 'released/@pymd/util/index';
export { type Meta, type ParsedMeta, parseMeta } from 'released/@pymd/remark-meta/header';
export type { Options };
export { meta, metaFromMarkdown, metaToMarkdown, schema };
export const remarkMeta: import('released/@pymd/util/index').DualPlugin<Options, import("mdast").Root>;
export default remarkMeta;
}
declare module 'released/@pymd/remark-meta/from-markdown' {
import type { Extension } from 'mdast-util-from-markdown';
export function metaFromMarkdown(): Extension;
}
declare module 'released/@pymd/remark-meta/options' {
import type { Schema } from 'released/@pymd/util/index';
export type Options = Record<never, never>;
export const schema: Schema<Options>;
}
declare module 'released/@pymd/remark-meta/syntax' {
import type { Extension } from 'micromark-util-types';
export function meta(isTaken?: () => boolean): Extension;
}
declare module 'released/@pymd/remark-meta/to-markdown' {
import type { Options } from 'mdast-util-to-markdown';
export function metaToMarkdown(): Options;
}
declare module 'released/@pymd/remark-meta/header' {
import type { Literal } from 'mdast';
export interface Meta extends Literal {
    type: 'meta';
    value: '';
    values: Record<string, string[]>;
    fenced: boolean;
    source?: string;
}
export namespace Augments0 {
    interface RootContentMap {
        meta: Meta;
    }
    interface FrontmatterContentMap {
        meta: Meta;
    }
}
export class HeaderReader {
    length: number;
    lineCount: number;
    fenced: boolean;
    endsAtBlank: boolean;
    get hasKeys(): boolean;
    read(line: string): boolean;
    toNode(): Meta;
}
export function readHeader(text: string, reader: HeaderReader, from?: number): number;
export interface ParsedMeta {
    values: Record<string, string[]>;
    offset: number;
}
export function parseMeta(text: string): ParsedMeta;
}
declare module 'released/@pymd/mkdocs/index' {
export * from 'released/@pymd/mkdocs/library';
}
declare module 'released/@pymd/mkdocs/library' {
export { type CheckOptions, type CheckResult, checkSite } from 'released/@pymd/mkdocs/check/check-site';
export { remarkSiteLinks, type SiteLinksOptions } from 'released/@pymd/mkdocs/links/plugin';
export { loadSite } from 'released/@pymd/mkdocs/load-site';
export type * from 'released/@pymd/mkdocs/types';
}
declare module 'released/@pymd/mkdocs/check/check-site' {
import type { VFileMessage } from 'vfile-message';
import type { LoadOptions, Page } from 'released/@pymd/mkdocs/types';
export interface CheckOptions extends Pick<LoadOptions, 'env'> {
    onPage?: ((page: Page, index: number, count: number) => void) | undefined;
}
export interface CheckResult {
    pageCount: number;
    messages: VFileMessage[];
}
export function checkSite(path?: string | URL, options?: Readonly<CheckOptions> | null): Promise<CheckResult>;
}
declare module 'released/@pymd/mkdocs/types' {
import type { Options as MarkdownOptions, MkdocsOptions, TocToken } from 'released/@pymd/markdown/index';
import type { VFileMessage } from 'vfile-message';
export interface SiteFile {
    path: string;
    sourcePath: string;
    url: string;
    outputPath: string;
}
export interface Titled {
    title: string;
    titleText: string;
}
export interface PageLink extends Titled, Pick<SiteFile, 'path' | 'url'> {
}
export interface Page extends SiteFile, Titled {
    meta: Record<string, unknown>;
    text: string;
    body: string;
    editUrl?: string;
    isDraft: boolean;
    previous?: PageLink;
    next?: PageLink;
}
export interface NavSection extends Titled {
    type: 'section';
    children: NavItem[];
}
export interface NavPage extends PageLink {
    type: 'page';
}
export interface NavLink {
    type: 'link';
    title: string | null;
    titleText: string;
    url: string;
    isExternal: boolean;
}
export type NavItem = NavSection | NavPage | NavLink;
export interface RenderedPage extends Titled {
    html: string;
    url: string;
    meta: Record<string, unknown>;
    toc: string;
    tocTokens: TocToken[];
    messages: VFileMessage[];
    includes: string[];
}
export interface Site {
    name: string;
    description?: string;
    author?: string;
    copyright?: string;
    url?: string;
    repoUrl?: string;
    repoName?: string;
    useDirectoryUrls: boolean;
    configPath: string;
    docsDir: string;
    settings: Record<string, unknown>;
    options: MkdocsOptions;
    pages: Page[];
    files: SiteFile[];
    excluded: SiteFile[];
    nav: NavItem[];
    redirects: Record<string, string>;
    messages: VFileMessage[];
    watch: string[];
    page(path: string): Page | undefined;
    render(path: string): Promise<RenderedPage>;
}
export interface Routing {
    base?: string | undefined;
    route?: ((target: SiteFile, from: Page) => string | undefined) | undefined;
}
export interface LoadOptions extends Routing {
    drafts?: boolean | undefined;
    env?: Readonly<Record<string, string | undefined>> | undefined;
    markdown?: ((options: MkdocsOptions) => MarkdownOptions) | undefined;
}
}
declare module 'released/@pymd/mkdocs/links/plugin' {
import { type Schema } from 'released/@pymd/util/index';
import type { Routing, Site } from 'released/@pymd/mkdocs/types';
export interface SiteLinksOptions extends Routing {
    site: Site | (() => Site);
}
export const routingSchema: Schema<Routing>;
export const remarkSiteLinks: import('released/@pymd/util/index').DualPlugin<SiteLinksOptions, import("mdast").Root>;
}
declare module 'released/@pymd/mkdocs/load-site' {
import { Pages } from 'released/@pymd/mkdocs/pages/pages';
import { Renderer } from 'released/@pymd/mkdocs/renderer';
import type { LoadOptions, Site } from 'released/@pymd/mkdocs/types';
export function loadSite(path?: string | URL, options?: Readonly<LoadOptions> | null): Promise<Site>;
export interface OpenSite {
    site: Site;
    pages: Pages;
    renderer: Renderer;
}
export function openSite(path: string | URL, options: LoadOptions): OpenSite;
}
declare module 'released/@pymd/mkdocs/pages/pages' {
import type { Config } from 'released/@pymd/mkdocs/config';
import type { PageEntry } from 'released/@pymd/mkdocs/nav';
import type { Page, SiteFile } from 'released/@pymd/mkdocs/types';
export class Pages {
    readonly all: Page[];
    readonly failures: Map<Page, string>;
    constructor(config: Config);
    add(file: SiteFile, more: Pick<Page, 'isDraft' | 'editUrl'>): void;
    find(path: string): Page | undefined;
    setTitles(entries: PageEntry[], headingOf: (page: Page) => string | undefined): void;
}
}
declare module 'released/@pymd/mkdocs/config' {
import { type MkdocsSettings } from 'released/@pymd/markdown/index';
import type { VFileMessage } from 'vfile-message';
import { type Problem } from 'released/@pymd/mkdocs/messages';
import type { LoadOptions } from 'released/@pymd/mkdocs/types';
export type SettingPath = Parameters<MkdocsSettings['placeOf']>[0];
export class Config {
    readonly path: string;
    readonly files: string[];
    readonly settings: MkdocsSettings['settings'];
    readonly options: MkdocsSettings['options'];
    readonly messages: VFileMessage[];
    constructor(path: string | URL, env: LoadOptions['env']);
    text(key: string): string | undefined;
    url(key: string): string | undefined;
    flag(key: string): boolean | undefined;
    list(key: string): unknown[];
    report(path: SettingPath, problem: Problem): void;
    warn(path: SettingPath, ruleId: string, reason: string): void;
    refuse(path: SettingPath, problem: string): never;
    refuseType(path: SettingPath, expected: string, value: unknown): never;
}
}
declare module 'released/@pymd/mkdocs/messages' {
import { VFileMessage } from 'vfile-message';
export type Level = 'error' | 'warn' | 'info' | 'ignore';
export interface Problem {
    level: Level;
    ruleId: string;
    reason: string;
}
export interface Place {
    file: string;
    at?: number | VFileMessage['place'];
}
export function report(list: VFileMessage[], problem: Problem, { file, at }: Place): void;
export function reasonOf(error: unknown): string;
}
declare module 'released/@pymd/mkdocs/nav' {
import type { Config } from 'released/@pymd/mkdocs/config';
import type { NavItem, NavLink, Page, Site } from 'released/@pymd/mkdocs/types';
export type Outline = Array<{
    title: string;
    children: Outline;
} | PageEntry | NavLink>;
export interface PageEntry {
    page: Page;
    title: string | null;
    isNested: boolean;
}
type Files = Pick<Site, 'pages' | 'files' | 'excluded'>;
export function readOutline(config: Config, site: Files): Outline;
export function pageEntries(outline: Outline): PageEntry[];
export function toNav(outline: Outline): NavItem[];
export function linkNeighbours(entries: PageEntry[]): void;
export {};
}
declare module 'released/@pymd/mkdocs/renderer' {
import { type Options } from 'released/@pymd/markdown/index';
import type { Root } from 'mdast';
import type { LinkResolver } from 'released/@pymd/mkdocs/links/resolver';
import { type AnchorLink } from 'released/@pymd/mkdocs/links/rewrite';
import type { Page, RenderedPage } from 'released/@pymd/mkdocs/types';
export interface Conversion extends Pick<RenderedPage, 'html' | 'toc' | 'tocTokens' | 'messages' | 'includes'> {
    tree: Root;
    anchorLinks: AnchorLink[];
}
export class Renderer {
    constructor(options: Options, resolver: LinkResolver);
    convert(page: Page): Conversion;
    headingOf(page: Page): string | undefined;
}
}
declare module 'released/@pymd/mkdocs/links/resolver' {
import type { Problem } from 'released/@pymd/mkdocs/messages';
import type { Page, Routing, Site, SiteFile } from 'released/@pymd/mkdocs/types';
export interface Resolved {
    url: string;
    target?: SiteFile;
    problem?: Problem;
}
type Files = Pick<Site, 'pages' | 'files' | 'excluded' | 'settings' | 'url'>;
export class LinkResolver {
    readonly isRouted: boolean;
    constructor(site: Files, { base, route }: Routing);
    resolve(url: string, page: Page): Resolved;
    resolveRaw(url: string, page: Page): Resolved;
}
export {};
}
declare module 'released/@pymd/mkdocs/links/rewrite' {
import type { Nodes, Root } from 'mdast';
import type { VFile } from 'vfile';
import type { Page, SiteFile } from 'released/@pymd/mkdocs/types';
import type { LinkResolver } from 'released/@pymd/mkdocs/links/resolver';
export interface AnchorLink {
    url: string;
    target: SiteFile;
    position: Nodes['position'];
}
export function rewriteLinks(tree: Root, file: VFile, page: Page, resolver: LinkResolver): AnchorLink[];
}
declare module 'released/@pymd/pelican/index' {
export { type LoadOptions, loadBlog } from 'released/@pymd/pelican/load-blog';
export type { MarkdownSetting, PelicanSettings } from 'released/@pymd/pelican/settings';
export type { Article, Blog, Entry, Group, Page, StaticFile } from 'released/@pymd/pelican/types';
}
declare module 'released/@pymd/pelican/load-blog' {
import { type PelicanSettings } from 'released/@pymd/pelican/settings';
import type { Blog } from 'released/@pymd/pelican/types';
export interface LoadOptions {
    cwd?: string | undefined;
}
export function loadBlog(given?: Readonly<PelicanSettings>, options?: Readonly<LoadOptions> | null): Promise<Blog>;
}
declare module 'released/@pymd/pelican/settings' {
import type { Extension } from 'released/@pymd/markdown/index';
import type { Entry } from 'released/@pymd/pelican/types';
export type Pattern = string | RegExp;
type Substitutions = readonly (readonly [pattern: Pattern, replacement: string])[];
type Order = string | ((entry: Entry) => string | number);
export interface MarkdownSetting {
    extensions?: readonly Extension[];
    extension_configs?: Readonly<Record<string, object>>;
    [option: string]: unknown;
}
const addresses: {
    ARTICLE: string;
    ARTICLE_LANG: string;
    DRAFT: string;
    DRAFT_LANG: string;
    PAGE: string;
    PAGE_LANG: string;
    DRAFT_PAGE: string;
    DRAFT_PAGE_LANG: string;
    STATIC: string;
    CATEGORY: string;
    TAG: string;
    AUTHOR: string;
};
export type Kind = keyof typeof addresses;
export type GroupKind = 'TAG' | 'CATEGORY' | 'AUTHOR';
type Addresses = Record<`${Kind}_${'URL' | 'SAVE_AS'}` | 'INDEX_SAVE_AS', string | false | null>;
export interface Settings extends Addresses, Record<`${GroupKind}_REGEX_SUBSTITUTIONS`, Substitutions | null> {
    PATH: string;
    ARTICLE_PATHS: readonly string[];
    ARTICLE_EXCLUDES: readonly string[];
    PAGE_PATHS: readonly string[];
    PAGE_EXCLUDES: readonly string[];
    STATIC_PATHS: readonly string[];
    STATIC_EXCLUDES: readonly string[];
    STATIC_EXCLUDE_SOURCES: boolean;
    IGNORE_FILES: readonly string[];
    READERS: Readonly<Record<string, unknown>>;
    MARKDOWN: MarkdownSetting;
    FORMATTED_FIELDS: string | readonly string[];
    TYPOGRIFY: boolean;
    PLUGINS: readonly string[] | null;
    SITEURL: string;
    RELATIVE_URLS: boolean;
    AUTHOR: string | null;
    DEFAULT_LANG: string;
    DEFAULT_CATEGORY: string;
    USE_FOLDER_AS_CATEGORY: boolean;
    DEFAULT_METADATA: Readonly<Record<string, unknown>>;
    FILENAME_METADATA: Pattern | null;
    PATH_METADATA: Pattern | null;
    EXTRA_PATH_METADATA: Readonly<Record<string, Readonly<Record<string, unknown>>>>;
    TIMEZONE: string;
    LOCALE: string | readonly string[];
    DEFAULT_DATE: string | readonly number[] | null;
    DEFAULT_DATE_FORMAT: string;
    DATE_FORMATS: Readonly<Record<string, string | readonly [locale: string, format: string]>>;
    WITH_FUTURE_DATES: boolean;
    SLUGIFY_SOURCE: 'title' | 'basename';
    SLUGIFY_USE_UNICODE: boolean;
    SLUGIFY_PRESERVE_CASE: boolean;
    SLUG_REGEX_SUBSTITUTIONS: Substitutions;
    SUMMARY_MAX_LENGTH: number | null;
    SUMMARY_MAX_PARAGRAPHS: number | null;
    SUMMARY_END_SUFFIX: string;
    ARTICLE_ORDER_BY: Order;
    PAGE_ORDER_BY: Order;
    ARTICLE_TRANSLATION_ID: string | readonly string[] | false | null;
    PAGE_TRANSLATION_ID: string | readonly string[] | false | null;
}
export type PelicanSettings = {
    [Name in keyof Settings]?: Settings[Name] | undefined;
} & {
    [other: Uppercase<string>]: unknown;
};
export function toSettings(given: PelicanSettings): Settings;
export {};
}
declare module 'released/@pymd/pelican/types' {
import type { VFileMessage } from 'vfile-message';
export interface Located {
    url: string;
    outputPath: string;
}
export interface Entry extends Located {
    type: 'article' | 'page';
    path: string;
    slug: string;
    title: string;
    date?: string;
    localeDate?: string;
    modified?: string;
    tags: string[];
    category: string;
    authors: string[];
    lang: string;
    status: 'published' | 'hidden' | 'draft';
    listed: boolean;
    translations: {
        lang: string;
        url: string;
    }[];
    summary: string;
    html: string;
    metadata: Record<string, unknown>;
}
export interface Article extends Entry {
    type: 'article';
    date: string;
    localeDate: string;
}
export interface Page extends Entry {
    type: 'page';
}
export interface Group extends Located {
    name: string;
    slug: string;
    articles: string[];
}
export interface StaticFile extends Located {
    path: string;
    sourcePath: string;
}
export interface Blog {
    folder: string;
    articles: Article[];
    pages: Page[];
    drafts: Entry[];
    tags: Group[];
    categories: Group[];
    authors: Group[];
    files: StaticFile[];
    messages: VFileMessage[];
}
}
declare module 'released/@pymd/pymdownx/index' {
export { remarkArithmatex } from 'released/@pymd/pymdownx/arithmatex/index';
export { remarkBetterem } from 'released/@pymd/pymdownx/betterem/index';
export { remarkBlocksAdmonition } from 'released/@pymd/pymdownx/blocks/admonition/index';
export { remarkBlocksCaption } from 'released/@pymd/pymdownx/blocks/caption/index';
export { remarkBlocksDefinition } from 'released/@pymd/pymdownx/blocks/definition/index';
export { remarkBlocksDetails } from 'released/@pymd/pymdownx/blocks/details/index';
export { remarkBlocksHtml } from 'released/@pymd/pymdownx/blocks/html/index';
export { remarkBlocksTab } from 'released/@pymd/pymdownx/blocks/tab/index';
export { remarkCaret } from 'released/@pymd/pymdownx/caret/index';
export { remarkCritic } from 'released/@pymd/pymdownx/critic/index';
export { remarkDetails } from 'released/@pymd/pymdownx/details/index';
export { remarkEmoji } from 'released/@pymd/pymdownx/emoji/index';
export { remarkEscapeall } from 'released/@pymd/pymdownx/escapeall/index';
export { remarkFancylists } from 'released/@pymd/pymdownx/fancylists/index';
export { remarkHighlight } from 'released/@pymd/pymdownx/highlight/index';
export { remarkInlinehilite } from 'released/@pymd/pymdownx/inlinehilite/index';
export { remarkKeys } from 'released/@pymd/pymdownx/keys/index';
export { remarkMagiclink } from 'released/@pymd/pymdownx/magiclink/index';
export { remarkMark } from 'released/@pymd/pymdownx/mark/index';
export { remarkProgressbar } from 'released/@pymd/pymdownx/progressbar/index';
export { remarkQuotes } from 'released/@pymd/pymdownx/quotes/index';
export { remarkSaneheaders } from 'released/@pymd/pymdownx/saneheaders/index';
export { slugify } from 'released/@pymd/pymdownx/slugs/index';
export { remarkSmartsymbols } from 'released/@pymd/pymdownx/smartsymbols/index';
export { remarkSnippets } from 'released/@pymd/pymdownx/snippets/index';
export { remarkSuperfences } from 'released/@pymd/pymdownx/superfences/index';
export { remarkTabbed } from 'released/@pymd/pymdownx/tabbed/index';
export { remarkTasklist } from 'released/@pymd/pymdownx/tasklist/index';
export { remarkTilde } from 'released/@pymd/pymdownx/tilde/index';
}
declare module 'released/@pymd/pymdownx/arithmatex/index' {
import { arithmatexFromMarkdown } from 'released/@pymd/pymdownx/arithmatex/from-markdown';
import { type Options, schema } from 'released/@pymd/pymdownx/arithmatex/options';
import { arithmatex } from 'released/@pymd/pymdownx/arithmatex/syntax';
import { arithmatexToMarkdown } from 'released/@pymd/pymdownx/arithmatex/to-markdown';
export type { Delimiters } from 'released/@pymd/pymdownx/arithmatex/nodes';
export { about } from 'released/@pymd/pymdownx/arithmatex/options';
export type { Options };
export { arithmatex, arithmatexFromMarkdown, arithmatexToMarkdown, schema };
export const remarkArithmatex: import('released/@pymd/util/index').DualPlugin<import('released/@pymd/util/index').Optional<import('released/@pymd/pymdownx/arithmatex/options').Settings>, import("mdast").Root>;
export default remarkArithmatex;
}
declare module 'released/@pymd/pymdownx/arithmatex/from-markdown' {
import type { Extension } from 'mdast-util-from-markdown';
export function arithmatexFromMarkdown(): Extension[];
}
declare module 'released/@pymd/pymdownx/arithmatex/options' {
import { type About, type Optional, type Schema } from 'released/@pymd/util/index';
export interface Settings {
    inlineSyntax: ReadonlyArray<'dollar' | 'round'>;
    blockSyntax: ReadonlyArray<'dollar' | 'square' | 'begin'>;
    smartDollar: boolean;
    generic: boolean;
    texInlineWrap: readonly [open: string, close: string];
    texBlockWrap: readonly [open: string, close: string];
    preview: boolean;
    inlineTag: string;
    blockTag: string;
    markup: 'auto' | 'arithmatex' | 'remark-math';
}
export type Options = Optional<Settings>;
export const schema: Schema<Options>;
export function resolveOptions(options: Options | null | undefined): Settings;
export const about: About;
}
declare module 'released/@pymd/pymdownx/arithmatex/syntax' {
import type { Extension } from 'micromark-util-types';
import { type Options } from 'released/@pymd/pymdownx/arithmatex/options';
export function arithmatex(options?: Options | null): Extension;
}
declare module 'released/@pymd/pymdownx/arithmatex/to-markdown' {
import type { Options } from 'mdast-util-to-markdown';
export function arithmatexToMarkdown(): Options;
}
declare module 'released/@pymd/pymdownx/arithmatex/nodes' {
import type { InlineMath, Math as MathBlock } from 'mdast-util-math';
import type { Settings } from 'released/@pymd/pymdownx/arithmatex/options';
export type Delimiters = [open: string, close: string];
export namespace Augments0 {
    interface Data {
        mathDelimiters?: Delimiters;
    }
}
export function inlineMathNode(tex: string, around: Delimiters, settings: Settings): InlineMath;
export function mathNode(tex: string, [open, close]: Delimiters, settings: Settings): MathBlock;
}
declare module 'released/@pymd/pymdownx/betterem/index' {
import { type Options, schema } from 'released/@pymd/pymdownx/betterem/options';
import { betterem, betteremFromMarkdown, betteremToMarkdown } from 'released/@pymd/pymdownx/betterem/syntax';
export type { Options };
export { betterem, betteremFromMarkdown, betteremToMarkdown, schema };
export const remarkBetterem: import('released/@pymd/util/index').DualPlugin<import('released/@pymd/util/index').Optional<import('released/@pymd/pymdownx/betterem/options').Settings>, import("mdast").Root>;
export default remarkBetterem;
}
declare module 'released/@pymd/pymdownx/betterem/options' {
import { type Optional, type Schema } from 'released/@pymd/util/index';
export interface Settings {
    smartEnable: 'underscore' | 'asterisk' | 'all' | 'none' | null;
}
export type Options = Optional<Settings>;
export const schema: Schema<Options>;
export function resolveOptions(options: Options | null | undefined): Settings;
}
declare module 'released/@pymd/pymdownx/betterem/syntax' {
import type { Extension as FromMarkdownExtension } from 'mdast-util-from-markdown';
import type { Options as ToMarkdownExtension } from 'mdast-util-to-markdown';
import type { Extension } from 'micromark-util-types';
import { type Options } from 'released/@pymd/pymdownx/betterem/options';
export function betterem(options?: Options | null): Extension;
export function betteremFromMarkdown(): FromMarkdownExtension[];
export function betteremToMarkdown(options?: Options | null): ToMarkdownExtension;
}
declare module 'released/@pymd/pymdownx/blocks/admonition/index' {
import { blockFromMarkdown } from 'released/@pymd/pymdownx/blocks/core/from-markdown';
import { type Options, schema } from 'released/@pymd/pymdownx/blocks/admonition/options';
import { blocksAdmonition } from 'released/@pymd/pymdownx/blocks/admonition/syntax';
import { blocksAdmonitionToMarkdown } from 'released/@pymd/pymdownx/blocks/admonition/to-markdown';
export type { Admonition, AdmonitionTitle } from 'released/@pymd/util/index';
export type { BlockHeader } from 'released/@pymd/pymdownx/blocks/core/kind';
export type { BlockType } from 'released/@pymd/pymdownx/blocks/core/types';
export { about } from 'released/@pymd/pymdownx/blocks/admonition/options';
export type { Options };
export { blockFromMarkdown as blocksAdmonitionFromMarkdown, blocksAdmonition, blocksAdmonitionToMarkdown, schema };
export const remarkBlocksAdmonition: import('released/@pymd/util/index').DualPlugin<Options, import("mdast").Root>;
export default remarkBlocksAdmonition;
}
declare module 'released/@pymd/pymdownx/blocks/core/from-markdown' {
import type { Extension } from 'mdast-util-from-markdown';
export function blockFromMarkdown(): Extension;
}
declare module 'released/@pymd/pymdownx/blocks/admonition/options' {
import type { About, Schema } from 'released/@pymd/util/index';
import { type BlockType } from 'released/@pymd/pymdownx/blocks/core/types';
export interface Options {
    types?: readonly BlockType[] | undefined;
}
export const defaultTypes: string[];
export const schema: Schema<Options>;
export const about: About;
}
declare module 'released/@pymd/pymdownx/blocks/core/types' {
import { type Check } from 'released/@pymd/util/index';
import type { BlockKind, CreatedBlock, GivenBlock } from 'released/@pymd/pymdownx/blocks/core/kind';
export type BlockType = string | {
    name: string;
    class?: string;
    title?: string;
};
export function isEntry(required: string, fields: Record<string, Check>): Check;
export const isBlockTypes: Check;
interface Family {
    name: string;
    options?: Record<string, Check>;
    create(classes: string[], given: GivenBlock): CreatedBlock['node'];
    createTitle(implicit?: string): CreatedBlock['node'];
}
export function typedKinds(family: Family, types: readonly BlockType[]): BlockKind[];
export {};
}
declare module 'released/@pymd/pymdownx/blocks/core/kind' {
import type { Attribute, Check } from 'released/@pymd/util/index';
import type { Parent, RootContent } from 'mdast';
export type ContentMode = 'block' | 'inline' | 'raw' | 'html';
export type BlockNode = Parent & RootContent;
export interface BlockHeader {
    size: number;
    name: string;
    argument?: string;
    options?: string;
    indent?: number;
}
export interface BlockKind {
    name: string;
    options?: Readonly<Record<string, Check>>;
    create(given: GivenBlock): CreatedBlock | undefined;
}
export interface GivenBlock {
    argument: string | undefined;
    options: Readonly<Record<string, unknown>>;
    attributes: Attribute[];
}
export interface CreatedBlock {
    node: BlockNode;
    title?: BlockNode | undefined;
    mode?: ContentMode;
}
export namespace Augments1 {
    interface Data {
        blockHeader?: BlockHeader;
    }
}
}
declare module 'released/@pymd/pymdownx/blocks/admonition/syntax' {
import type { Extension } from 'micromark-util-types';
import { type Options } from 'released/@pymd/pymdownx/blocks/admonition/options';
export function blocksAdmonition(options?: Readonly<Options> | null): Extension;
}
declare module 'released/@pymd/pymdownx/blocks/admonition/to-markdown' {
import type { Options } from 'mdast-util-to-markdown';
export function blocksAdmonitionToMarkdown(): Options;
}
declare module 'released/@pymd/pymdownx/blocks/caption/index' {
import { blockFromMarkdown } from 'released/@pymd/pymdownx/blocks/core/from-markdown';
import { type Options, schema } from 'released/@pymd/pymdownx/blocks/caption/options';
import { blocksCaption } from 'released/@pymd/pymdownx/blocks/caption/syntax';
import { blocksCaptionToMarkdown } from 'released/@pymd/pymdownx/blocks/caption/to-markdown';
export type { BlockHeader } from 'released/@pymd/pymdownx/blocks/core/kind';
export type { Caption, CaptionPrefix, Figure } from 'released/@pymd/pymdownx/blocks/caption/nodes';
export type { CaptionType } from 'released/@pymd/pymdownx/blocks/caption/options';
export { about } from 'released/@pymd/pymdownx/blocks/caption/options';
export type { Options };
export { blockFromMarkdown as blocksCaptionFromMarkdown, blocksCaption, blocksCaptionToMarkdown, schema };
export const remarkBlocksCaption: import('released/@pymd/util/index').DualPlugin<import('released/@pymd/util/index').Optional<import('released/@pymd/pymdownx/blocks/caption/options').Settings>, import("mdast").Root>;
export default remarkBlocksCaption;
}
declare module 'released/@pymd/pymdownx/blocks/caption/options' {
import { type About, type Optional, type Schema } from 'released/@pymd/util/index';
export interface CaptionType {
    name: string;
    prefix?: string;
    classes?: string;
}
export interface Settings {
    types: ReadonlyArray<string | CaptionType>;
    auto: boolean;
    autoLevel: number;
    prepend: boolean;
}
export type Options = Optional<Settings>;
export const schema: Schema<Options>;
export const about: About;
export interface Resolved extends Omit<Settings, 'types'> {
    types: Map<string, CaptionType>;
}
export function resolveOptions(options: Readonly<Options> | null | undefined): Resolved;
}
declare module 'released/@pymd/pymdownx/blocks/caption/syntax' {
import type { Extension } from 'micromark-util-types';
import { type Options } from 'released/@pymd/pymdownx/blocks/caption/options';
export function blocksCaption(options?: Readonly<Options> | null): Extension;
}
declare module 'released/@pymd/pymdownx/blocks/caption/to-markdown' {
import type { Options } from 'mdast-util-to-markdown';
export function blocksCaptionToMarkdown(): Options;
}
declare module 'released/@pymd/pymdownx/blocks/caption/nodes' {
import type { Attribute } from 'released/@pymd/util/index';
import type { Html, Parent, RootContent, Text } from 'mdast';
export interface Caption extends Parent {
    type: 'caption';
    kind: string;
    prepend: boolean;
    number?: string;
    level?: number;
    figureAttributes: Attribute[];
}
export interface Figure extends Parent {
    type: 'figure';
    element?: Parent & RootContent;
}
export interface CaptionPrefix extends Parent {
    type: 'captionPrefix';
    spaced: boolean;
    children: Array<Html | Text>;
}
export namespace Augments2 {
    interface BlockContentMap {
        caption: Caption;
        figure: Figure;
    }
    interface PhrasingContentMap {
        captionPrefix: CaptionPrefix;
    }
    interface RootContentMap {
        caption: Caption;
        captionPrefix: CaptionPrefix;
        figure: Figure;
    }
}
}
declare module 'released/@pymd/pymdownx/blocks/definition/index' {
import { blockFromMarkdown } from 'released/@pymd/pymdownx/blocks/core/from-markdown';
import { type Options, schema } from 'released/@pymd/pymdownx/blocks/definition/options';
import { blocksDefinition } from 'released/@pymd/pymdownx/blocks/definition/syntax';
import { blocksDefinitionToMarkdown } from 'released/@pymd/pymdownx/blocks/definition/to-markdown';
export type { BlockHeader } from 'released/@pymd/pymdownx/blocks/core/kind';
export type { DefineBlock, DefineDetails, DefineTerm } from 'released/@pymd/pymdownx/blocks/definition/nodes';
export { about } from 'released/@pymd/pymdownx/blocks/definition/options';
export type { Options };
export { blockFromMarkdown as blocksDefinitionFromMarkdown, blocksDefinition, blocksDefinitionToMarkdown, schema };
export const remarkBlocksDefinition: import('released/@pymd/util/index').DualPlugin<Options, import("mdast").Root>;
export default remarkBlocksDefinition;
}
declare module 'released/@pymd/pymdownx/blocks/definition/options' {
import type { About, Schema } from 'released/@pymd/util/index';
export type Options = Record<never, never>;
export const schema: Schema<Options>;
export const about: About;
}
declare module 'released/@pymd/pymdownx/blocks/definition/syntax' {
import type { Extension } from 'micromark-util-types';
export function blocksDefinition(): Extension;
}
declare module 'released/@pymd/pymdownx/blocks/definition/to-markdown' {
import type { Options } from 'mdast-util-to-markdown';
export function blocksDefinitionToMarkdown(): Options;
}
declare module 'released/@pymd/pymdownx/blocks/definition/nodes' {
import type { ListItemData, Parent } from 'mdast';
export interface DefineBlock extends Parent {
    type: 'defineBlock';
}
export interface DefineTerm extends Parent {
    type: 'defineTerm';
    holdsText: boolean;
}
export interface DefineDetails extends Parent {
    type: 'defineDetails';
    ordered: boolean;
    spread: boolean;
    itemData?: ListItemData;
}
export namespace Augments5 {
    interface BlockContentMap {
        defineBlock: DefineBlock;
    }
    interface RootContentMap {
        defineBlock: DefineBlock;
        defineDetails: DefineDetails;
        defineTerm: DefineTerm;
    }
}
}
declare module 'released/@pymd/pymdownx/blocks/details/index' {
import { blockFromMarkdown } from 'released/@pymd/pymdownx/blocks/core/from-markdown';
import { type Options, schema } from 'released/@pymd/pymdownx/blocks/details/options';
import { blocksDetails } from 'released/@pymd/pymdownx/blocks/details/syntax';
import { blocksDetailsToMarkdown } from 'released/@pymd/pymdownx/blocks/details/to-markdown';
export type { Details, DetailsSummary } from 'released/@pymd/pymdownx/details/nodes';
export type { BlockHeader } from 'released/@pymd/pymdownx/blocks/core/kind';
export type { BlockType } from 'released/@pymd/pymdownx/blocks/core/types';
export { about } from 'released/@pymd/pymdownx/blocks/details/options';
export type { Options };
export { blockFromMarkdown as blocksDetailsFromMarkdown, blocksDetails, blocksDetailsToMarkdown, schema };
export const remarkBlocksDetails: import('released/@pymd/util/index').DualPlugin<Options, import("mdast").Root>;
export default remarkBlocksDetails;
}
declare module 'released/@pymd/pymdownx/blocks/details/options' {
import type { About, Schema } from 'released/@pymd/util/index';
import { type BlockType } from 'released/@pymd/pymdownx/blocks/core/types';
export interface Options {
    types?: readonly BlockType[] | undefined;
}
export const schema: Schema<Options>;
export const about: About;
}
declare module 'released/@pymd/pymdownx/blocks/details/syntax' {
import type { Extension } from 'micromark-util-types';
import type { Options } from 'released/@pymd/pymdownx/blocks/details/options';
export function blocksDetails(options?: Readonly<Options> | null): Extension;
}
declare module 'released/@pymd/pymdownx/blocks/details/to-markdown' {
import type { Options } from 'mdast-util-to-markdown';
export function blocksDetailsToMarkdown(): Options;
}
declare module 'released/@pymd/pymdownx/details/nodes' {
import type { BlockContent, DefinitionContent, Parent, PhrasingContent } from 'mdast';
export interface Details extends Parent {
    type: 'details';
    classes: string[];
    open: boolean;
    children: Array<DetailsSummary | BlockContent | DefinitionContent>;
}
export interface DetailsSummary extends Parent {
    type: 'detailsSummary';
    implicit: boolean;
    children: PhrasingContent[];
}
export namespace Augments7 {
    interface BlockContentMap {
        details: Details;
    }
    interface RootContentMap {
        details: Details;
        detailsSummary: DetailsSummary;
    }
}
export const detailsMarkup: {
    details: string[];
    summary: never[];
};
export function detailsNode(classes: string[], open: boolean): Details;
export function summaryNode(implicit?: string): DetailsSummary;
}
declare module 'released/@pymd/pymdownx/blocks/html/index' {
import { blockFromMarkdown } from 'released/@pymd/pymdownx/blocks/core/from-markdown';
import { type Options, schema } from 'released/@pymd/pymdownx/blocks/html/options';
import { blocksHtml } from 'released/@pymd/pymdownx/blocks/html/syntax';
import { blocksHtmlToMarkdown } from 'released/@pymd/pymdownx/blocks/html/to-markdown';
export type { BlockHeader } from 'released/@pymd/pymdownx/blocks/core/kind';
export type { RawText } from 'released/@pymd/pymdownx/blocks/core/raw';
export type { HtmlBlock } from 'released/@pymd/pymdownx/blocks/html/nodes';
export type { Options };
export { blockFromMarkdown as blocksHtmlFromMarkdown, blocksHtml, blocksHtmlToMarkdown, schema };
export const remarkBlocksHtml: import('released/@pymd/util/index').DualPlugin<Options, import("mdast").Root>;
export default remarkBlocksHtml;
}
declare module 'released/@pymd/pymdownx/blocks/html/options' {
import { type Schema } from 'released/@pymd/util/index';
import type { ContentMode } from 'released/@pymd/pymdownx/blocks/core/kind';
export interface Options {
    custom?: ReadonlyArray<{
        tag: string;
        mode?: ContentMode | 'auto';
    }> | undefined;
}
export const modes: string[];
export const schema: Schema<Options>;
}
declare module 'released/@pymd/pymdownx/blocks/html/syntax' {
import type { Extension } from 'micromark-util-types';
import { type Options } from 'released/@pymd/pymdownx/blocks/html/options';
export function blocksHtml(options?: Readonly<Options> | null): Extension;
}
declare module 'released/@pymd/pymdownx/blocks/html/to-markdown' {
import type { Options } from 'mdast-util-to-markdown';
export function blocksHtmlToMarkdown(): Options;
}
declare module 'released/@pymd/pymdownx/blocks/core/raw' {
import type { Html, Literal, RootContent } from 'mdast';
import type { OpenedBlock } from 'released/@pymd/pymdownx/blocks/core/header';
import type { ContentMode } from 'released/@pymd/pymdownx/blocks/core/kind';
export interface RawText extends Literal {
    type: 'rawText';
}
export namespace Augments9 {
    interface RootContentMap {
        rawText: RawText;
    }
}
export function rawNode(mode: ContentMode, value: string): Html | RawText;
export function dedentRaw({ header }: OpenedBlock, node: Html | RawText, tabLength: number): void;
export function isRawNode(node: RootContent): node is Html | RawText;
export function isRaw(mode: ContentMode): boolean;
}
declare module 'released/@pymd/pymdownx/blocks/core/header' {
import { type ContainerOpening } from 'released/@pymd/util/index';
import type { BlockHeader, BlockKind, ContentMode } from 'released/@pymd/pymdownx/blocks/core/kind';
export interface OpeningLine {
    size: number;
    name: string;
    argument: string | undefined;
    end: number;
}
export interface OpenedBlock extends ContainerOpening {
    header: BlockHeader;
    mode: ContentMode;
}
export function readOpeningLine(line: string): OpeningLine | undefined;
export function closingSize(line: string): number | undefined;
export function isOptionLine(line: string): boolean;
export function openBlock(kind: BlockKind, { size, name, argument, end }: OpeningLine, optionLines: string[]): OpenedBlock | undefined;
}
declare module 'released/@pymd/pymdownx/blocks/html/nodes' {
import type { Parent } from 'mdast';
import type { ContentMode } from 'released/@pymd/pymdownx/blocks/core/kind';
export interface HtmlBlock extends Parent {
    type: 'htmlBlock';
    name: string;
    mode: ContentMode;
}
export namespace Augments10 {
    interface BlockContentMap {
        htmlBlock: HtmlBlock;
    }
    interface RootContentMap {
        htmlBlock: HtmlBlock;
    }
}
}
declare module 'released/@pymd/pymdownx/blocks/tab/index' {
import { tabsFromMarkdown } from 'released/@pymd/pymdownx/tabs/from-markdown';
import { type Options, schema } from 'released/@pymd/pymdownx/tabs/options';
import { blocksTab } from 'released/@pymd/pymdownx/blocks/tab/syntax';
import { blocksTabToMarkdown } from 'released/@pymd/pymdownx/blocks/tab/to-markdown';
export type { Tab, TabInput, TabRow, TabSet, TabTitle } from 'released/@pymd/pymdownx/tabs/nodes';
export { about } from 'released/@pymd/pymdownx/tabs/options';
export type { BlockHeader } from 'released/@pymd/pymdownx/blocks/core/kind';
export type { Options };
export { blocksTab, blocksTabToMarkdown, schema, tabsFromMarkdown as blocksTabFromMarkdown };
export const remarkBlocksTab: import('released/@pymd/util/index').DualPlugin<import('released/@pymd/util/index').Optional<import('released/@pymd/pymdownx/tabs/options').Settings>, import("mdast").Root>;
export default remarkBlocksTab;
}
declare module 'released/@pymd/pymdownx/tabs/from-markdown' {
import type { Extension } from 'mdast-util-from-markdown';
export function tabsFromMarkdown(): Extension;
}
declare module 'released/@pymd/pymdownx/tabs/options' {
import { type About, type Optional, type Schema, type SlugifyOption } from 'released/@pymd/util/index';
export interface Settings {
    alternateStyle: boolean;
    slugify: SlugifyOption | false;
    combineHeaderSlug: boolean;
    separator: string;
}
export type Options = Optional<Settings>;
export const defaults: Settings;
export const schema: Schema<Options>;
export const about: About;
}
declare module 'released/@pymd/pymdownx/blocks/tab/syntax' {
import type { Extension } from 'micromark-util-types';
export function blocksTab(): Extension;
}
declare module 'released/@pymd/pymdownx/blocks/tab/to-markdown' {
import type { Options } from 'mdast-util-to-markdown';
export function blocksTabToMarkdown(): Options;
}
declare module 'released/@pymd/pymdownx/tabs/nodes' {
import type { Attribute } from 'released/@pymd/util/index';
import type { BlockContent, DefinitionContent, Node, Parent, PhrasingContent } from 'mdast';
export interface TabSet extends Parent {
    type: 'tabSet';
    children: Array<Tab | DefinitionContent | TabInput | TabTitle | TabRow>;
}
export interface Tab extends Parent {
    type: 'tab';
    selected: boolean;
    startsSet: boolean;
    setAttributes?: Attribute[];
    children: Array<TabTitle | BlockContent | DefinitionContent>;
}
export interface TabTitle extends Parent {
    type: 'tabTitle';
    children: PhrasingContent[];
}
export interface TabInput extends Node {
    type: 'tabInput';
}
export interface TabRow extends Parent {
    type: 'tabRow';
    children: Array<Tab | DefinitionContent | TabTitle>;
}
export namespace Augments12 {
    interface BlockContentMap {
        tabSet: TabSet;
    }
    interface RootContentMap {
        tab: Tab;
        tabInput: TabInput;
        tabRow: TabRow;
        tabSet: TabSet;
        tabTitle: TabTitle;
    }
}
export function tabNode(selected: boolean, startsSet: boolean): Tab;
export function tabTitleNode(): TabTitle;
}
declare module 'released/@pymd/pymdownx/caret/index' {
import { type Options, schema } from 'released/@pymd/pymdownx/caret/options';
import { caret, caretFromMarkdown, caretToMarkdown } from 'released/@pymd/pymdownx/caret/syntax';
export type { Insert, Superscript } from 'released/@pymd/pymdownx/caret/nodes';
export { about } from 'released/@pymd/pymdownx/caret/options';
export type { Options };
export { caret, caretFromMarkdown, caretToMarkdown, schema };
export const remarkCaret: import('released/@pymd/util/index').DualPlugin<import('released/@pymd/util/index').Optional<import('released/@pymd/pymdownx/caret/options').Settings>, import("mdast").Root>;
export default remarkCaret;
}
declare module 'released/@pymd/pymdownx/caret/options' {
import { type About, type Optional, type Schema } from 'released/@pymd/util/index';
export interface Settings {
    smartInsert: boolean;
    insert: boolean;
    superscript: boolean;
}
export type Options = Optional<Settings>;
export const schema: Schema<Options>;
export const about: About;
export function resolveOptions(options: Options | null | undefined): Settings;
}
declare module 'released/@pymd/pymdownx/caret/syntax' {
import type { Extension as FromMarkdownExtension } from 'mdast-util-from-markdown';
import type { Options as ToMarkdownExtension } from 'mdast-util-to-markdown';
import type { Extension } from 'micromark-util-types';
import { type Options } from 'released/@pymd/pymdownx/caret/options';
export function caret(options?: Options | null): Extension;
export function caretFromMarkdown(): FromMarkdownExtension[];
export function caretToMarkdown(options?: Options | null): ToMarkdownExtension;
}
declare module 'released/@pymd/pymdownx/caret/nodes' {
import type { Parent, PhrasingContent } from 'mdast';
export interface Superscript extends Parent {
    type: 'superscript';
    children: PhrasingContent[];
}
export interface Insert extends Parent {
    type: 'insert';
    children: PhrasingContent[];
}
export namespace Augments14 {
    interface PhrasingContentMap {
        insert: Insert;
        superscript: Superscript;
    }
    interface RootContentMap {
        insert: Insert;
        superscript: Superscript;
    }
}
}
declare module 'released/@pymd/pymdownx/critic/index' {
import { type DualPlugin } from 'released/@pymd/util/index';
import { type Options, schema } from 'released/@pymd/pymdownx/critic/options';
import { criticToMarkdown } from 'released/@pymd/pymdownx/critic/to-markdown';
export type { Critic, CriticBlock, CriticKind } from 'released/@pymd/pymdownx/critic/nodes';
export { about } from 'released/@pymd/pymdownx/critic/options';
export { criticToMarkdown, type Options, schema };
export const remarkCritic: DualPlugin<Options>;
export default remarkCritic;
}
declare module 'released/@pymd/pymdownx/critic/options' {
import { type About, type Schema } from 'released/@pymd/util/index';
export interface Options {
    mode?: 'view' | 'accept' | 'reject' | undefined;
    rawView?: boolean | undefined;
}
export const schema: Schema<Options>;
export const about: About;
}
declare module 'released/@pymd/pymdownx/critic/to-markdown' {
import type { Options } from 'mdast-util-to-markdown';
export function criticToMarkdown(): Options;
}
declare module 'released/@pymd/pymdownx/critic/nodes' {
import type { Parent, PhrasingContent } from 'mdast';
export type CriticKind = 'insertion' | 'deletion' | 'highlight' | 'comment';
export interface Critic extends Parent {
    type: 'critic';
    kind: CriticKind;
    children: PhrasingContent[];
}
export interface CriticBlock extends Parent {
    type: 'criticBlock';
    kind: CriticKind;
}
export namespace Augments16 {
    interface PhrasingContentMap {
        critic: Critic;
    }
    interface BlockContentMap {
        criticBlock: CriticBlock;
    }
    interface RootContentMap {
        critic: Critic;
        criticBlock: CriticBlock;
    }
}
}
declare module 'released/@pymd/pymdownx/details/index' {
import { detailsFromMarkdown } from 'released/@pymd/pymdownx/details/from-markdown';
import { type Options, schema } from 'released/@pymd/pymdownx/details/options';
import { details } from 'released/@pymd/pymdownx/details/syntax';
import { detailsToMarkdown } from 'released/@pymd/pymdownx/details/to-markdown';
export type { Details, DetailsSummary } from 'released/@pymd/pymdownx/details/nodes';
export { about } from 'released/@pymd/pymdownx/details/options';
export type { Options };
export { details, detailsFromMarkdown, detailsToMarkdown, schema };
export const remarkDetails: import('released/@pymd/util/index').DualPlugin<Options, import("mdast").Root>;
export default remarkDetails;
}
declare module 'released/@pymd/pymdownx/details/from-markdown' {
import type { Extension } from 'mdast-util-from-markdown';
export function detailsFromMarkdown(): Extension;
}
declare module 'released/@pymd/pymdownx/details/options' {
import type { About, Schema } from 'released/@pymd/util/index';
export type Options = Record<never, never>;
export const schema: Schema<Options>;
export const about: About;
}
declare module 'released/@pymd/pymdownx/details/syntax' {
import type { Extension } from 'micromark-util-types';
export function details(): Extension;
}
declare module 'released/@pymd/pymdownx/details/to-markdown' {
import type { Options } from 'mdast-util-to-markdown';
export function detailsToMarkdown(): Options;
}
declare module 'released/@pymd/pymdownx/emoji/index' {
import { emojiFromMarkdown } from 'released/@pymd/pymdownx/emoji/from-markdown';
import { schema } from 'released/@pymd/pymdownx/emoji/options';
import { emoji } from 'released/@pymd/pymdownx/emoji/syntax';
import { emojiToMarkdown } from 'released/@pymd/pymdownx/emoji/to-markdown';
export type { Emoji } from 'released/@pymd/pymdownx/emoji/nodes';
export type { EmojiEntry, EmojiGenerator, EmojiIndex, EmojiUse, GeneratorOptions, Options } from 'released/@pymd/pymdownx/emoji/options';
export { about } from 'released/@pymd/pymdownx/emoji/options';
export { emoji, emojiFromMarkdown, emojiToMarkdown, schema };
export const remarkEmoji: import('released/@pymd/util/index').DualPlugin<import('released/@pymd/util/index').Optional<import('released/@pymd/pymdownx/emoji/options').Settings>, import("mdast").Root>;
export default remarkEmoji;
}
declare module 'released/@pymd/pymdownx/emoji/from-markdown' {
import type { Extension } from 'mdast-util-from-markdown';
export function emojiFromMarkdown(): Extension[];
}
declare module 'released/@pymd/pymdownx/emoji/options' {
import { type About, type Optional, type Schema } from 'released/@pymd/util/index';
import type { Element } from 'hast';
export interface EmojiEntry {
    name: string;
    unicode?: string | undefined;
    unicodeAlt?: string | undefined;
    category?: string | undefined;
    svg?: string | undefined;
}
export interface EmojiIndex {
    name: string;
    emoji: Readonly<Record<string, EmojiEntry>>;
    aliases?: Readonly<Record<string, string>> | undefined;
}
export interface EmojiUse extends EmojiEntry {
    index: string;
    shortname: string;
    alias: string | undefined;
    alt: string;
    title: string | undefined;
}
export interface GeneratorOptions {
    classes?: string | undefined;
    imagePath?: string | undefined;
    nonStandardImagePath?: string | undefined;
    attributes?: Readonly<Record<string, string | number>> | undefined;
    size?: string | number | undefined;
    customIcons?: readonly string[] | undefined;
    [name: string]: unknown;
}
export type IndexName = 'emojione' | 'gemoji' | 'twemoji' | 'material';
export type GeneratorName = 'png' | 'svg' | 'pngSprite' | 'svgSprite' | 'alt';
export type EmojiGenerator = (emoji: EmojiUse, options: GeneratorOptions) => Element | string;
export interface Settings {
    emojiIndex: IndexName | ((options: GeneratorOptions) => EmojiIndex);
    emojiGenerator: GeneratorName | EmojiGenerator;
    title: 'short' | 'long' | 'none';
    alt: 'short' | 'unicode' | 'html_entity';
    removeVariationSelector: boolean;
    strict: boolean;
    options: GeneratorOptions;
    cwd: string | undefined;
}
export type Options = Optional<Settings>;
export const schema: Schema<Options>;
export function resolveOptions(options: Options | null | undefined): Settings;
export const about: About;
}
declare module 'released/@pymd/pymdownx/emoji/syntax' {
import type { Extension } from 'micromark-util-types';
import { type Lookup } from 'released/@pymd/pymdownx/emoji/lookup';
import { type Options, type Settings } from 'released/@pymd/pymdownx/emoji/options';
export function emoji(options?: Options | null): Extension;
export function emojiSyntax({ strict }: Settings, lookup: Lookup): Extension;
}
declare module 'released/@pymd/pymdownx/emoji/lookup' {
import { type Found } from 'released/@pymd/pymdownx/emoji/emoji-sets';
import { type Missing } from 'released/@pymd/pymdownx/emoji/icons';
import type { Settings } from 'released/@pymd/pymdownx/emoji/options';
export interface Lookup {
    name(): string;
    find(name: string): Found | Missing | undefined;
}
export function createLookup(settings: Settings, isUntrusted?: () => boolean): Lookup;
}
declare module 'released/@pymd/pymdownx/emoji/emoji-sets' {
import type { EmojiEntry } from 'released/@pymd/pymdownx/emoji/options';
export interface Found extends EmojiEntry {
    shortname: string;
    path?: string | undefined;
}
export type EmojiSet = (name: string) => Found | undefined;
export function withoutSelectors(points: string): string;
export const twemoji: EmojiSet;
export const emojione: EmojiSet;
export const gemoji: EmojiSet;
}
declare module 'released/@pymd/pymdownx/emoji/icons' {
import type { Found } from 'released/@pymd/pymdownx/emoji/emoji-sets';
export interface Missing {
    packageName: string;
}
export class Icons {
    constructor(customFolders: () => readonly string[], cwd: string | undefined);
    static isOfSet(name: string): boolean;
    find(name: string): Found | Missing | undefined;
}
}
declare module 'released/@pymd/pymdownx/emoji/to-markdown' {
import type { Options } from 'mdast-util-to-markdown';
export function emojiToMarkdown(): Options;
}
declare module 'released/@pymd/pymdownx/emoji/nodes' {
import type { Literal } from 'mdast';
export interface Emoji extends Literal {
    type: 'emoji';
    shortname: string;
}
export namespace Augments19 {
    interface PhrasingContentMap {
        emoji: Emoji;
    }
    interface RootContentMap {
        emoji: Emoji;
    }
}
}
declare module 'released/@pymd/pymdownx/escapeall/index' {
import { escapeallFromMarkdown } from 'released/@pymd/pymdownx/escapeall/from-markdown';
import { type Options, schema } from 'released/@pymd/pymdownx/escapeall/options';
import { escapeall } from 'released/@pymd/pymdownx/escapeall/syntax';
import { escapeallToMarkdown } from 'released/@pymd/pymdownx/escapeall/to-markdown';
export type { Options };
export { escapeall, escapeallFromMarkdown, escapeallToMarkdown, schema };
export const remarkEscapeall: import('released/@pymd/util/index').DualPlugin<import('released/@pymd/util/index').Optional<import('released/@pymd/pymdownx/escapeall/options').Settings>, import("mdast").Root>;
export default remarkEscapeall;
}
declare module 'released/@pymd/pymdownx/escapeall/from-markdown' {
import type { Extension } from 'mdast-util-from-markdown';
export function escapeallFromMarkdown(): Extension;
}
declare module 'released/@pymd/pymdownx/escapeall/options' {
import { type Optional, type Schema } from 'released/@pymd/util/index';
export interface Settings {
    hardbreak: boolean;
    nbsp: boolean;
}
export type Options = Optional<Settings>;
export const schema: Schema<Options>;
export function resolveOptions(options: Options | null | undefined): Settings;
}
declare module 'released/@pymd/pymdownx/escapeall/syntax' {
import type { Extension } from 'micromark-util-types';
import { type Options } from 'released/@pymd/pymdownx/escapeall/options';
export const noBreakSpace = "\u00A0";
export function escapeall(options?: Options | null): Extension;
export namespace Augments21 {
    interface BreakData {
        escaped?: boolean;
    }
}
}
declare module 'released/@pymd/pymdownx/escapeall/to-markdown' {
import type { Options as Extension } from 'mdast-util-to-markdown';
import { type Options } from 'released/@pymd/pymdownx/escapeall/options';
export function escapeallToMarkdown(options?: Options | null): Extension;
}
declare module 'released/@pymd/pymdownx/fancylists/index' {
import { fancylistsFromMarkdown } from 'released/@pymd/pymdownx/fancylists/from-markdown';
import { type Options, schema } from 'released/@pymd/pymdownx/fancylists/options';
import { fancylists } from 'released/@pymd/pymdownx/fancylists/syntax';
import { fancylistsToMarkdown } from 'released/@pymd/pymdownx/fancylists/to-markdown';
export type { ListBlock, ListKind, Numbering } from 'released/@pymd/pymdownx/fancylists/nodes';
export { about } from 'released/@pymd/pymdownx/fancylists/options';
export type { Options };
export { fancylists, fancylistsFromMarkdown, fancylistsToMarkdown, schema };
export const remarkFancylists: import('released/@pymd/util/index').DualPlugin<import('released/@pymd/util/index').Optional<import('released/@pymd/pymdownx/fancylists/options').Settings>, import("mdast").Root>;
export default remarkFancylists;
}
declare module 'released/@pymd/pymdownx/fancylists/from-markdown' {
import type { Extension } from 'mdast-util-from-markdown';
import { type Options } from 'released/@pymd/pymdownx/fancylists/options';
export function fancylistsFromMarkdown(options?: Readonly<Options> | null): Extension;
}
declare module 'released/@pymd/pymdownx/fancylists/options' {
import { type About, type Optional, type Schema } from 'released/@pymd/util/index';
export interface Settings {
    additionalOrderedStyles: ReadonlyArray<'roman' | 'alpha' | 'generic'>;
    injectStyle: boolean;
    injectClass: boolean;
}
export type Options = Optional<Settings>;
export const schema: Schema<Options>;
export const about: About;
export function resolveOptions(options: Readonly<Options> | null | undefined): Settings;
}
declare module 'released/@pymd/pymdownx/fancylists/syntax' {
import type { Extension } from 'micromark-util-types';
import { type Options } from 'released/@pymd/pymdownx/fancylists/options';
export function fancylists(options?: Readonly<Options> | null): Extension;
}
declare module 'released/@pymd/pymdownx/fancylists/to-markdown' {
import type { Options } from 'mdast-util-to-markdown';
export function fancylistsToMarkdown(): Options;
}
declare module 'released/@pymd/pymdownx/fancylists/nodes' {
import type { Parent } from 'mdast';
export type Numbering = '1' | 'a' | 'A' | 'i' | 'I';
export interface ListKind {
    numbering: Numbering;
    delimiter: string;
}
export interface ListBlock extends Parent {
    type: 'listBlock';
    numbering: Numbering;
    start?: number;
    value: '';
}
export namespace Augments22 {
    interface ListData {
        kind?: ListKind;
    }
    interface ListItemData {
        marker?: string;
    }
    interface BlockContentMap {
        listBlock: ListBlock;
    }
    interface RootContentMap {
        listBlock: ListBlock;
    }
}
}
declare module 'released/@pymd/pymdownx/highlight/index' {
import { type DualPlugin } from 'released/@pymd/util/index';
import type { Extension } from 'mdast-util-from-markdown';
import type { Options as ToMarkdownExtension } from 'mdast-util-to-markdown';
import { type Options, schema } from 'released/@pymd/pymdownx/highlight/options';
export type { HighlightedCode } from 'released/@pymd/util/index';
export type { LanguageAlias } from 'released/@pymd/pymdownx/code/settings';
export { about } from 'released/@pymd/pymdownx/highlight/options';
export { type Options, schema };
export function highlightFromMarkdown(): Extension;
export function highlightToMarkdown(): ToMarkdownExtension;
export const remarkHighlight: DualPlugin<Options>;
export default remarkHighlight;
}
declare module 'released/@pymd/pymdownx/highlight/options' {
import { type About, type Optional, type Schema } from 'released/@pymd/util/index';
import { type HighlightSettings } from 'released/@pymd/pymdownx/code/settings';
export type Options = Optional<HighlightSettings>;
export const schema: Schema<Options>;
export function toSettings(options: Options): HighlightSettings;
export const about: About;
}
declare module 'released/@pymd/pymdownx/code/settings' {
import type { LexerOptions, Style } from 'released/@pymd/highlighter/index';
import type { Processor } from 'unified';
export interface LanguageAlias {
    name: string;
    lang: string;
    options?: LexerOptions & Record<string, unknown>;
}
export interface HighlightSettings {
    usePygments: boolean;
    useHost: boolean;
    guessLang: boolean | 'block' | 'inline';
    defaultLang: string;
    extendPygmentsLang: readonly LanguageAlias[];
    cssClass: string;
    pygmentsStyle: string | Style;
    noclasses: boolean;
    linenums: boolean | null;
    linenumsStyle: 'table' | 'inline' | 'pymdownx-inline' | 'pymdownx.inline';
    linenumsSpecial: number;
    linenumsClass: string;
    languagePrefix: string;
    pygmentsLangClass: boolean;
    codeAttrOnPre: boolean;
    autoTitle: boolean;
    autoTitleMap: Readonly<Record<string, string>>;
    lineSpans: string;
    lineAnchors: string;
    anchorLinenums: boolean;
    stripnl: boolean;
}
export const highlightDefaults: HighlightSettings;
export namespace Augments26 {
    interface Data {
        pymdHighlight?: HighlightSettings;
    }
}
export function highlightSettings(processor: Processor, cssClass?: string): HighlightSettings;
}
declare module 'released/@pymd/pymdownx/inlinehilite/index' {
import { type DualPlugin } from 'released/@pymd/util/index';
import { inlinehiliteFromMarkdown } from 'released/@pymd/pymdownx/inlinehilite/from-markdown';
import { type Options, schema } from 'released/@pymd/pymdownx/inlinehilite/options';
import { inlinehilite } from 'released/@pymd/pymdownx/inlinehilite/syntax';
import { inlinehiliteToMarkdown } from 'released/@pymd/pymdownx/inlinehilite/to-markdown';
export type { CustomInline, InlineFormatter } from 'released/@pymd/pymdownx/inlinehilite/options';
export { about } from 'released/@pymd/pymdownx/inlinehilite/options';
export type { Shebang } from 'released/@pymd/pymdownx/inlinehilite/shebang';
export { inlinehilite, inlinehiliteFromMarkdown, inlinehiliteToMarkdown, type Options, schema };
export const remarkInlinehilite: DualPlugin<Options>;
export default remarkInlinehilite;
}
declare module 'released/@pymd/pymdownx/inlinehilite/from-markdown' {
import type { Extension } from 'mdast-util-from-markdown';
export function inlinehiliteFromMarkdown(): Extension;
}
declare module 'released/@pymd/pymdownx/inlinehilite/options' {
import { type About, type Optional, type Schema } from 'released/@pymd/util/index';
import type { Element } from 'hast';
import { type MathFormat } from 'released/@pymd/pymdownx/code/custom';
export type InlineFormatter = (code: {
    source: string;
    language: string;
    className: string;
}) => Element | undefined;
export interface CustomInline {
    name: string;
    class: string;
    format?: MathFormat | InlineFormatter | undefined;
}
export interface Settings {
    stylePlainText: boolean | string;
    cssClass: string;
    customInline: readonly CustomInline[];
}
export type Options = Optional<Settings>;
export const defaults: Settings;
export const schema: Schema<Options>;
export const about: About;
}
declare module 'released/@pymd/pymdownx/code/custom' {
import { type Check, type FromKeywords } from 'released/@pymd/util/index';
import type { Element } from 'hast';
import type { Node } from 'unist';
import type { VFile } from 'vfile';
export interface MathFormat {
    math: 'generic' | 'mathjax';
    tag?: string;
    preview?: boolean;
}
export function objectWith(checks: Record<string, Check>, ...required: string[]): Check;
export const isMathFormat: Check;
export function mathFunctions(kind: 'fence' | 'inline', factory: string): Record<string, MathFormat | FromKeywords>;
export function entriesFor<Entry extends {
    name: string;
}>(entries: readonly Entry[], language: string): Entry[];
export function tryFormat(format: () => Element | undefined, node: Node, file: VFile, source: string): Element | undefined;
}
declare module 'released/@pymd/pymdownx/inlinehilite/syntax' {
import type { Extension } from 'micromark-util-types';
export function inlinehilite(): Extension;
}
declare module 'released/@pymd/pymdownx/inlinehilite/to-markdown' {
import type { Options } from 'mdast-util-to-markdown';
export function inlinehiliteToMarkdown(): Options;
}
declare module 'released/@pymd/pymdownx/inlinehilite/shebang' {
export interface Shebang {
    marker: string;
    lang: string;
}
export namespace Augments27 {
    interface InlineCodeData {
        shebang?: Shebang | undefined;
    }
}
export function readShebang(content: string): {
    shebang: Shebang;
    code: string;
} | undefined;
}
declare module 'released/@pymd/pymdownx/keys/index' {
import { keysFromMarkdown } from 'released/@pymd/pymdownx/keys/from-markdown';
import { type Options, schema } from 'released/@pymd/pymdownx/keys/options';
import { keys } from 'released/@pymd/pymdownx/keys/syntax';
import { keysToMarkdown } from 'released/@pymd/pymdownx/keys/to-markdown';
export type { Key, Keys } from 'released/@pymd/pymdownx/keys/nodes';
export { about } from 'released/@pymd/pymdownx/keys/options';
export type { Options };
export { keys, keysFromMarkdown, keysToMarkdown, schema };
export const remarkKeys: import('released/@pymd/util/index').DualPlugin<import('released/@pymd/util/index').Optional<import('released/@pymd/pymdownx/keys/options').Settings>, import("mdast").Root>;
export default remarkKeys;
}
declare module 'released/@pymd/pymdownx/keys/from-markdown' {
import type { Extension } from 'mdast-util-from-markdown';
export function keysFromMarkdown(): Extension[];
}
declare module 'released/@pymd/pymdownx/keys/options' {
import { type About, type Optional, type Schema } from 'released/@pymd/util/index';
export interface Settings {
    separator: string;
    strict: boolean;
    class: string;
    camelCase: boolean;
    keyMap: Readonly<Record<string, string>>;
}
export type Options = Optional<Settings>;
export const schema: Schema<Options>;
export function resolveOptions(options: Options | null | undefined): Settings;
export const about: About;
}
declare module 'released/@pymd/pymdownx/keys/syntax' {
import type { Extension } from 'micromark-util-types';
import { type Options } from 'released/@pymd/pymdownx/keys/options';
export function keys(options?: Options | null): Extension;
}
declare module 'released/@pymd/pymdownx/keys/to-markdown' {
import type { Options } from 'mdast-util-to-markdown';
export function keysToMarkdown(): Options;
}
declare module 'released/@pymd/pymdownx/keys/nodes' {
import type { Literal } from 'mdast';
export interface Key {
    name?: string;
    label: string;
}
export interface Keys extends Literal {
    type: 'keys';
    keys: Key[];
    source: string;
}
export namespace Augments28 {
    interface PhrasingContentMap {
        keys: Keys;
    }
    interface RootContentMap {
        keys: Keys;
    }
}
}
declare module 'released/@pymd/pymdownx/magiclink/index' {
import { magiclinkFromMarkdown } from 'released/@pymd/pymdownx/magiclink/from-markdown';
import { type Options, schema } from 'released/@pymd/pymdownx/magiclink/options';
import { magiclink } from 'released/@pymd/pymdownx/magiclink/syntax';
import { magiclinkToMarkdown } from 'released/@pymd/pymdownx/magiclink/to-markdown';
export type { Magiclink } from 'released/@pymd/pymdownx/magiclink/nodes';
export type { CustomProvider } from 'released/@pymd/pymdownx/magiclink/options';
export type { Target } from 'released/@pymd/pymdownx/magiclink/target';
export type { Options };
export { magiclink, magiclinkFromMarkdown, magiclinkToMarkdown, schema };
export const remarkMagiclink: import('released/@pymd/util/index').DualPlugin<import('released/@pymd/util/index').Optional<import('released/@pymd/pymdownx/magiclink/options').Settings>, import("mdast").Root>;
export default remarkMagiclink;
}
declare module 'released/@pymd/pymdownx/magiclink/from-markdown' {
import type { Extension } from 'mdast-util-from-markdown';
export function magiclinkFromMarkdown(): Extension[];
}
declare module 'released/@pymd/pymdownx/magiclink/options' {
import { type Optional, type Schema } from 'released/@pymd/util/index';
export type HostType = 'bitbucket' | 'github' | 'gitlab';
export interface CustomProvider {
    host: string;
    label: string;
    type: HostType;
    www?: boolean | undefined;
}
export interface Settings {
    hideProtocol: boolean;
    repoUrlShortener: boolean;
    socialUrlShortener: boolean;
    shortenerUserExclude: Readonly<Record<string, readonly string[]>>;
    repoUrlShorthand: boolean;
    socialUrlShorthand: boolean;
    provider: string;
    user: string;
    repo: string;
    labels: Readonly<Record<string, string>>;
    normalizeIssueSymbols: boolean;
    custom: Readonly<Record<string, CustomProvider>>;
}
export type Options = Optional<Settings>;
export const schema: Schema<Options>;
export function resolveOptions(options: Options | null | undefined): Settings;
}
declare module 'released/@pymd/pymdownx/magiclink/syntax' {
import type { Extension } from 'micromark-util-types';
import { type Options } from 'released/@pymd/pymdownx/magiclink/options';
export function magiclink(options?: Options | null): Extension;
}
declare module 'released/@pymd/pymdownx/magiclink/to-markdown' {
import type { Options } from 'mdast-util-to-markdown';
export function magiclinkToMarkdown(): Options;
}
declare module 'released/@pymd/pymdownx/magiclink/nodes' {
import type { LeafMatch, LeafText } from 'released/@pymd/util/index';
import type { Target } from 'released/@pymd/pymdownx/magiclink/target';
export interface Magiclink {
    source: string;
    target?: Target;
}
export namespace Augments30 {
    interface LinkData {
        magiclink?: Magiclink;
    }
}
export function linkMatch(scan: LeafText, [start, end]: [number, number], url: string, target?: Target): LeafMatch;
export const alphanumerics = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789";
}
declare module 'released/@pymd/pymdownx/magiclink/target' {
import type { Settings } from 'released/@pymd/pymdownx/magiclink/options';
import type { Item, Provider } from 'released/@pymd/pymdownx/magiclink/providers';
export interface Target {
    provider: string;
    kind: Item | 'mention' | 'repository';
    user: string;
    repo: string;
    ids: string[];
    shares: 'repo' | 'user' | 'nothing';
}
export const symbols: {
    readonly issue: '#';
    readonly pull: '!';
    readonly discussion: '?';
};
export function urlOf({ kind, user, repo, ids }: Target, { url, paths }: Provider): string;
export function present(target: Target, provider: Provider, settings: Settings): {
    text: string;
    title: string;
};
}
declare module 'released/@pymd/pymdownx/magiclink/providers' {
import type { HostType, Settings } from 'released/@pymd/pymdownx/magiclink/options';
export type Item = 'issue' | 'pull' | 'discussion' | 'commit' | 'compare';
interface Software {
    userName: string;
    notUsers: readonly string[];
    paths: Partial<Record<Item, string>>;
    hashSize: number;
}
export interface Provider extends Software {
    name: string;
    label: string;
    type: HostType | 'social';
    url: string;
    allowsWww: boolean;
    isCustom: boolean;
}
export interface Providers {
    all: Provider[];
    home: Provider;
}
export function providersOf({ custom, provider, shortenerUserExclude }: Settings): Providers;
export {};
}
declare module 'released/@pymd/pymdownx/mark/index' {
import { type Options, schema } from 'released/@pymd/pymdownx/mark/options';
import { mark, markFromMarkdown, markToMarkdown } from 'released/@pymd/pymdownx/mark/syntax';
export type { Mark } from 'released/@pymd/pymdownx/mark/nodes';
export { about } from 'released/@pymd/pymdownx/mark/options';
export type { Options };
export { mark, markFromMarkdown, markToMarkdown, schema };
export const remarkMark: import('released/@pymd/util/index').DualPlugin<import('released/@pymd/util/index').Optional<import('released/@pymd/pymdownx/mark/options').Settings>, import("mdast").Root>;
export default remarkMark;
}
declare module 'released/@pymd/pymdownx/mark/options' {
import { type About, type Optional, type Schema } from 'released/@pymd/util/index';
export interface Settings {
    smartMark: boolean;
}
export type Options = Optional<Settings>;
export const schema: Schema<Options>;
export const about: About;
export function resolveOptions(options: Options | null | undefined): Settings;
}
declare module 'released/@pymd/pymdownx/mark/syntax' {
import type { Extension as FromMarkdownExtension } from 'mdast-util-from-markdown';
import type { Options as ToMarkdownExtension } from 'mdast-util-to-markdown';
import type { Extension } from 'micromark-util-types';
import { type Options } from 'released/@pymd/pymdownx/mark/options';
export function mark(options?: Options | null): Extension;
export function markFromMarkdown(): FromMarkdownExtension[];
export function markToMarkdown(options?: Options | null): ToMarkdownExtension;
}
declare module 'released/@pymd/pymdownx/mark/nodes' {
import type { Parent, PhrasingContent } from 'mdast';
export interface Mark extends Parent {
    type: 'mark';
    children: PhrasingContent[];
}
export namespace Augments31 {
    interface PhrasingContentMap {
        mark: Mark;
    }
    interface RootContentMap {
        mark: Mark;
    }
}
}
declare module 'released/@pymd/pymdownx/progressbar/index' {
import { progressbarFromMarkdown } from 'released/@pymd/pymdownx/progressbar/from-markdown';
import { type Options, schema } from 'released/@pymd/pymdownx/progressbar/options';
import { progressbar } from 'released/@pymd/pymdownx/progressbar/syntax';
import { progressbarToMarkdown } from 'released/@pymd/pymdownx/progressbar/to-markdown';
export type { ProgressBar, ProgressPart } from 'released/@pymd/pymdownx/progressbar/nodes';
export { about } from 'released/@pymd/pymdownx/progressbar/options';
export type { Options };
export { progressbar, progressbarFromMarkdown, progressbarToMarkdown, schema };
export const remarkProgressbar: import('released/@pymd/util/index').DualPlugin<import('released/@pymd/util/index').Optional<import('released/@pymd/pymdownx/progressbar/options').Settings>, import("mdast").Root>;
export default remarkProgressbar;
}
declare module 'released/@pymd/pymdownx/progressbar/from-markdown' {
import type { Extension } from 'mdast-util-from-markdown';
export function progressbarFromMarkdown(): Extension[];
}
declare module 'released/@pymd/pymdownx/progressbar/options' {
import { type About, type Optional, type Schema } from 'released/@pymd/util/index';
export interface Settings {
    levelClass: boolean;
    progressIncrement: number;
    addClasses: string;
}
export type Options = Optional<Settings>;
export const schema: Schema<Options>;
export function resolveOptions(options: Options | null | undefined): Settings;
export const about: About;
}
declare module 'released/@pymd/pymdownx/progressbar/syntax' {
import type { Extension } from 'micromark-util-types';
import { type Options } from 'released/@pymd/pymdownx/progressbar/options';
export function progressbar(options?: Options | null): Extension;
}
declare module 'released/@pymd/pymdownx/progressbar/to-markdown' {
import type { Options } from 'mdast-util-to-markdown';
export function progressbarToMarkdown(): Options;
}
declare module 'released/@pymd/pymdownx/progressbar/nodes' {
import type { Parent, PhrasingContent } from 'mdast';
import type { Settings } from 'released/@pymd/pymdownx/progressbar/options';
export interface ProgressBar extends Parent {
    type: 'progressBar';
    percent: number;
    source: string;
    children: [ProgressPart];
}
export interface ProgressPart extends Parent {
    type: 'progressPart';
    children: [ProgressPart] | PhrasingContent[];
}
export namespace Augments33 {
    interface PhrasingContentMap {
        progressBar: ProgressBar;
    }
    interface RootContentMap {
        progressBar: ProgressBar;
        progressPart: ProgressPart;
    }
}
export function progressNode({ percent, source }: Pick<ProgressBar, 'percent' | 'source'>, content: PhrasingContent[], { levelClass, progressIncrement, addClasses }: Settings): ProgressBar;
}
declare module 'released/@pymd/pymdownx/quotes/index' {
import { quotesFromMarkdown } from 'released/@pymd/pymdownx/quotes/from-markdown';
import { type Options, schema } from 'released/@pymd/pymdownx/quotes/options';
import { quotes } from 'released/@pymd/pymdownx/quotes/syntax';
import { quotesToMarkdown } from 'released/@pymd/pymdownx/quotes/to-markdown';
export type { Callout, CalloutTitle } from 'released/@pymd/pymdownx/quotes/nodes';
export { about } from 'released/@pymd/pymdownx/quotes/options';
export type { Options };
export { quotes, quotesFromMarkdown, quotesToMarkdown, schema };
export const remarkQuotes: import('released/@pymd/util/index').DualPlugin<Options, import("mdast").Root>;
export default remarkQuotes;
}
declare module 'released/@pymd/pymdownx/quotes/from-markdown' {
import type { Extension } from 'mdast-util-from-markdown';
export function quotesFromMarkdown(): Extension;
}
declare module 'released/@pymd/pymdownx/quotes/options' {
import { type About, type Schema } from 'released/@pymd/util/index';
export interface Options {
    callouts?: boolean | undefined;
}
export const schema: Schema<Options>;
export const about: About;
}
declare module 'released/@pymd/pymdownx/quotes/syntax' {
import type { Extension } from 'micromark-util-types';
import type { Options } from 'released/@pymd/pymdownx/quotes/options';
export function quotes(options?: Readonly<Options> | null): Extension;
}
declare module 'released/@pymd/pymdownx/quotes/to-markdown' {
import type { Options } from 'mdast-util-to-markdown';
export function quotesToMarkdown(): Options;
}
declare module 'released/@pymd/pymdownx/quotes/nodes' {
import type { Parent, PhrasingContent } from 'mdast';
export interface Callout {
    classes: string[];
    open?: boolean;
}
export interface CalloutTitle extends Parent {
    type: 'calloutTitle';
    marker: string;
    implicit: boolean;
    children: PhrasingContent[];
}
export namespace Augments35 {
    interface BlockquoteData {
        callout?: Callout;
    }
    interface BlockContentMap {
        calloutTitle: CalloutTitle;
    }
    interface RootContentMap {
        calloutTitle: CalloutTitle;
    }
}
}
declare module 'released/@pymd/pymdownx/saneheaders/index' {
import { type Options, schema } from 'released/@pymd/pymdownx/saneheaders/options';
import { saneheaders } from 'released/@pymd/pymdownx/saneheaders/syntax';
export type { Options };
export { saneheaders, schema };
export const remarkSaneheaders: import('released/@pymd/util/index').DualPlugin<Options, import("mdast").Root>;
export default remarkSaneheaders;
}
declare module 'released/@pymd/pymdownx/saneheaders/options' {
import type { Schema } from 'released/@pymd/util/index';
export type Options = Record<never, never>;
export const schema: Schema<Options>;
}
declare module 'released/@pymd/pymdownx/saneheaders/syntax' {
import type { Extension } from 'micromark-util-types';
export function saneheaders(): Extension;
}
declare module 'released/@pymd/pymdownx/slugs/index' {
import { type Slugify, type SlugSettings } from 'released/@pymd/util/index';
export type { Slugify, SlugSettings };
export function slugify(settings?: Readonly<SlugSettings> | null): Slugify;
}
declare module 'released/@pymd/pymdownx/smartsymbols/index' {
import { literalsFromMarkdown as smartsymbolsFromMarkdown } from 'released/@pymd/util/index';
import { type Options, schema } from 'released/@pymd/pymdownx/smartsymbols/options';
import { smartsymbolsToMarkdown } from 'released/@pymd/pymdownx/smartsymbols/to-markdown';
export type { OrdinalSuffix } from 'released/@pymd/pymdownx/smartsymbols/nodes';
export { about } from 'released/@pymd/pymdownx/smartsymbols/options';
export type { Options };
export { schema, smartsymbolsFromMarkdown, smartsymbolsToMarkdown };
export const remarkSmartsymbols: import('released/@pymd/util/index').DualPlugin<import('released/@pymd/util/index').Optional<import('released/@pymd/pymdownx/smartsymbols/options').Settings>, import("mdast").Root>;
export default remarkSmartsymbols;
}
declare module 'released/@pymd/pymdownx/smartsymbols/options' {
import { type About, type Optional, type Schema } from 'released/@pymd/util/index';
export interface Settings {
    trademark: boolean;
    copyright: boolean;
    registered: boolean;
    plusminus: boolean;
    arrows: boolean;
    notequal: boolean;
    fractions: boolean;
    ordinalNumbers: boolean;
    careOf: boolean;
}
export type Options = Optional<Settings>;
export const schema: Schema<Options>;
export const about: About;
export function resolveOptions(options: Options | null | undefined): Settings;
}
declare module 'released/@pymd/pymdownx/smartsymbols/to-markdown' {
import type { Options as Extension } from 'mdast-util-to-markdown';
export function smartsymbolsToMarkdown(): Extension;
}
declare module 'released/@pymd/pymdownx/smartsymbols/nodes' {
import type { Parent, PhrasingContent } from 'mdast';
export interface OrdinalSuffix extends Parent {
    type: 'ordinalSuffix';
    children: PhrasingContent[];
}
export namespace Augments38 {
    interface PhrasingContentMap {
        ordinalSuffix: OrdinalSuffix;
    }
    interface RootContentMap {
        ordinalSuffix: OrdinalSuffix;
    }
}
}
declare module 'released/@pymd/pymdownx/snippets/index' {
import { type DualPlugin } from 'released/@pymd/util/index';
import { type Options, schema } from 'released/@pymd/pymdownx/snippets/options';
export type { Files } from 'released/@pymd/pymdownx/snippets/options';
export { type Options, schema };
export const remarkSnippets: DualPlugin<Options>;
export default remarkSnippets;
}
declare module 'released/@pymd/pymdownx/snippets/options' {
import { type Optional, type Schema } from 'released/@pymd/util/index';
export type Files = Readonly<Record<string, string>> | ((path: string) => string | undefined);
export interface Settings {
    basePath: string | readonly string[];
    restrictBasePath: boolean;
    cwd?: string;
    files?: Files;
    encoding: string;
    checkPaths: boolean;
    autoAppend: readonly string[];
    dedentSubsections: boolean;
    urlDownload: boolean;
}
interface DownloadSettings {
    urlMaxSize: number;
    urlTimeout: number;
    urlRequestHeaders: Readonly<Record<string, unknown>>;
    maxRetries: number;
    backoffFactor: number;
}
export type Options = Optional<Settings & DownloadSettings>;
export const defaults: Settings;
export const schema: Schema<Options>;
export {};
}
declare module 'released/@pymd/pymdownx/superfences/index' {
import { type DualPlugin } from 'released/@pymd/util/index';
import { superfencesFromMarkdown } from 'released/@pymd/pymdownx/superfences/from-markdown';
import { type Options, schema } from 'released/@pymd/pymdownx/superfences/options';
import { superfences } from 'released/@pymd/pymdownx/superfences/syntax';
import { superfencesToMarkdown } from 'released/@pymd/pymdownx/superfences/to-markdown';
export type { MathFormat } from 'released/@pymd/pymdownx/code/custom';
export type { EmbeddedCode, FenceParagraph, InParagraph } from 'released/@pymd/pymdownx/superfences/nodes';
export type { CustomFence, Fence, FenceFormatter, FenceValidator } from 'released/@pymd/pymdownx/superfences/options';
export { about } from 'released/@pymd/pymdownx/superfences/options';
export { type Options, schema, superfences, superfencesFromMarkdown, superfencesToMarkdown };
export const remarkSuperfences: DualPlugin<Options>;
export default remarkSuperfences;
}
declare module 'released/@pymd/pymdownx/superfences/from-markdown' {
import type { Extension } from 'mdast-util-from-markdown';
export function superfencesFromMarkdown(): Extension;
}
declare module 'released/@pymd/pymdownx/superfences/options' {
import { type About, type Optional, type Schema } from 'released/@pymd/util/index';
import type { Element } from 'hast';
import { type MathFormat } from 'released/@pymd/pymdownx/code/custom';
export interface Fence {
    source: string;
    language: string;
    className: string;
    options: Record<string, unknown>;
    id: string;
    classes: string[];
    attrs: Record<string, string>;
}
export type FenceFormatter = (fence: Fence) => Element | undefined;
export type FenceValidator = (language: string, inputs: Readonly<Record<string, string>>, options: Record<string, unknown>, attrs: Record<string, string>) => boolean;
export interface CustomFence {
    name: string;
    class: string;
    format?: 'code' | 'div' | MathFormat | FenceFormatter | undefined;
    validator?: 'default' | 'highlight' | FenceValidator | undefined;
}
export interface Settings {
    customFences: readonly CustomFence[];
    cssClass: string;
    preserveTabs: boolean;
    relaxedHeaders: boolean;
    disableIndentedCodeBlocks: boolean;
}
export type Options = Optional<Settings>;
export const defaults: Settings;
export const schema: Schema<Options>;
export const about: About;
}
declare module 'released/@pymd/pymdownx/superfences/syntax' {
import type { Extension } from 'micromark-util-types';
import { type Options } from 'released/@pymd/pymdownx/superfences/options';
export function superfences(options?: Options | null, highlights?: () => boolean): Extension;
}
declare module 'released/@pymd/pymdownx/superfences/to-markdown' {
import type { Options } from 'mdast-util-to-markdown';
export function superfencesToMarkdown(): Options;
}
declare module 'released/@pymd/pymdownx/superfences/nodes' {
import type { Code, Parent } from 'mdast';
export interface EmbeddedCode extends Omit<Code, 'type'> {
    type: 'embeddedCode';
}
export interface FenceParagraph extends Parent {
    type: 'fenceParagraph';
}
export interface InParagraph {
    before: boolean;
    after: boolean;
    unwrapped: boolean;
}
export namespace Augments40 {
    interface CodeData {
        inParagraph?: InParagraph | undefined;
        fenceNumber?: number | undefined;
    }
    interface PhrasingContentMap {
        embeddedCode: EmbeddedCode;
    }
    interface BlockContentMap {
        fenceParagraph: FenceParagraph;
    }
    interface RootContentMap {
        embeddedCode: EmbeddedCode;
        fenceParagraph: FenceParagraph;
    }
}
}
declare module 'released/@pymd/pymdownx/tabbed/index' {
import { tabsFromMarkdown } from 'released/@pymd/pymdownx/tabs/from-markdown';
import { type Options, schema } from 'released/@pymd/pymdownx/tabs/options';
import { tabbed } from 'released/@pymd/pymdownx/tabbed/syntax';
import { tabbedToMarkdown } from 'released/@pymd/pymdownx/tabbed/to-markdown';
export type { Tab, TabInput, TabRow, TabSet, TabTitle } from 'released/@pymd/pymdownx/tabs/nodes';
export { about } from 'released/@pymd/pymdownx/tabs/options';
export type { Options };
export { schema, tabbed, tabbedToMarkdown, tabsFromMarkdown as tabbedFromMarkdown };
export const remarkTabbed: import('released/@pymd/util/index').DualPlugin<import('released/@pymd/util/index').Optional<import('released/@pymd/pymdownx/tabs/options').Settings>, import("mdast").Root>;
export default remarkTabbed;
}
declare module 'released/@pymd/pymdownx/tabbed/syntax' {
import type { Extension } from 'micromark-util-types';
export function tabbed(): Extension;
}
declare module 'released/@pymd/pymdownx/tabbed/to-markdown' {
import type { Options } from 'mdast-util-to-markdown';
export function tabbedToMarkdown(): Options;
}
declare module 'released/@pymd/pymdownx/tasklist/index' {
import { tasklistFromMarkdown } from 'released/@pymd/pymdownx/tasklist/from-markdown';
import { type Options, schema } from 'released/@pymd/pymdownx/tasklist/options';
import { tasklist } from 'released/@pymd/pymdownx/tasklist/syntax';
import { tasklistToMarkdown } from 'released/@pymd/pymdownx/tasklist/to-markdown';
export type { TaskCheckbox } from 'released/@pymd/pymdownx/tasklist/nodes';
export { about } from 'released/@pymd/pymdownx/tasklist/options';
export type { Options };
export { schema, tasklist, tasklistFromMarkdown, tasklistToMarkdown };
export const remarkTasklist: import('released/@pymd/util/index').DualPlugin<Options, import("mdast").Root>;
export default remarkTasklist;
}
declare module 'released/@pymd/pymdownx/tasklist/from-markdown' {
import type { Extension } from 'mdast-util-from-markdown';
export function tasklistFromMarkdown(): Extension;
}
declare module 'released/@pymd/pymdownx/tasklist/options' {
import { type About, type Schema } from 'released/@pymd/util/index';
export interface Options {
    customCheckbox?: boolean | undefined;
    clickableCheckbox?: boolean | undefined;
    delete?: boolean | undefined;
    subscript?: boolean | undefined;
}
export const schema: Schema<Options>;
export const about: About;
}
declare module 'released/@pymd/pymdownx/tasklist/syntax' {
import type { Extension } from 'micromark-util-types';
export function tasklist(): Extension;
}
declare module 'released/@pymd/pymdownx/tasklist/to-markdown' {
import type { Options } from 'mdast-util-to-markdown';
export function tasklistToMarkdown(): Options;
}
declare module 'released/@pymd/pymdownx/tasklist/nodes' {
import type { ListItem, Node } from 'mdast';
export interface TaskCheckbox extends Node {
    type: 'taskCheckbox';
    checked: boolean;
    capital?: boolean;
}
export namespace Augments44 {
    interface ListItemData {
        capitalCheck?: boolean;
    }
    interface PhrasingContentMap {
        taskCheckbox: TaskCheckbox;
    }
    interface RootContentMap {
        taskCheckbox: TaskCheckbox;
    }
}
export function markTask(item: ListItem, mark: string): void;
export function withCheckbox(item: ListItem, data?: TaskCheckbox['data']): ListItem;
}
declare module 'released/@pymd/pymdownx/tilde/index' {
import { type Options, schema } from 'released/@pymd/pymdownx/tilde/options';
import { tilde, tildeFromMarkdown, tildeToMarkdown } from 'released/@pymd/pymdownx/tilde/syntax';
export type { Subscript } from 'released/@pymd/pymdownx/tilde/nodes';
export { about } from 'released/@pymd/pymdownx/tilde/options';
export type { Options };
export { schema, tilde, tildeFromMarkdown, tildeToMarkdown };
export const remarkTilde: import('released/@pymd/util/index').DualPlugin<import('released/@pymd/util/index').Optional<import('released/@pymd/pymdownx/tilde/options').Settings>, import("mdast").Root>;
export default remarkTilde;
}
declare module 'released/@pymd/pymdownx/tilde/options' {
import { type About, type Optional, type Schema } from 'released/@pymd/util/index';
export interface Settings {
    smartDelete: boolean;
    delete: boolean;
    subscript: boolean;
}
export type Options = Optional<Settings>;
export const schema: Schema<Options>;
export const about: About;
export function resolveOptions(options: Options | null | undefined): Settings;
}
declare module 'released/@pymd/pymdownx/tilde/syntax' {
import type { Extension as FromMarkdownExtension } from 'mdast-util-from-markdown';
import type { Options as ToMarkdownExtension } from 'mdast-util-to-markdown';
import type { Extension } from 'micromark-util-types';
import { type Options } from 'released/@pymd/pymdownx/tilde/options';
export function tilde(options?: Options | null): Extension;
export function tildeFromMarkdown(): FromMarkdownExtension[];
export function tildeToMarkdown(options?: Options | null): ToMarkdownExtension;
}
declare module 'released/@pymd/pymdownx/tilde/nodes' {
import type { Parent, PhrasingContent } from 'mdast';
export interface Subscript extends Parent {
    type: 'subscript';
    children: PhrasingContent[];
}
export namespace Augments47 {
    interface PhrasingContentMap {
        subscript: Subscript;
    }
    interface RootContentMap {
        subscript: Subscript;
    }
}
}
declare module 'released/@pymd/remark-sane-lists/index' {
import { type Options, schema } from 'released/@pymd/remark-sane-lists/options';
import { saneLists } from 'released/@pymd/remark-sane-lists/syntax';
import { saneListsToMarkdown } from 'released/@pymd/remark-sane-lists/to-markdown';
export { about } from 'released/@pymd/remark-sane-lists/options';
export type { Options };
export { saneLists, saneListsToMarkdown, schema };
export const remarkSaneLists: import('released/@pymd/util/index').DualPlugin<Options, import("mdast").Root>;
export default remarkSaneLists;
}
declare module 'released/@pymd/remark-sane-lists/options' {
import type { About, Schema } from 'released/@pymd/util/index';
export type Options = Record<never, never>;
export const schema: Schema<Options>;
export const about: About;
}
declare module 'released/@pymd/remark-sane-lists/syntax' {
import type { Extension } from 'micromark-util-types';
export function saneLists(): Extension;
}
declare module 'released/@pymd/remark-sane-lists/to-markdown' {
import type { Options } from 'mdast-util-to-markdown';
export function saneListsToMarkdown(): Options;
}
declare module 'released/@pymd/remark-smarty/index' {
import { smartyFromMarkdown } from 'released/@pymd/remark-smarty/from-markdown';
import { schema } from 'released/@pymd/remark-smarty/options';
import { smarty } from 'released/@pymd/remark-smarty/syntax';
import { smartyToMarkdown } from 'released/@pymd/remark-smarty/to-markdown';
export type { Options, Substitution } from 'released/@pymd/remark-smarty/options';
export { schema, smarty, smartyFromMarkdown, smartyToMarkdown };
export const remarkSmarty: import('released/@pymd/util/index').DualPlugin<import('released/@pymd/util/index').Optional<import('released/@pymd/remark-smarty/options').Settings>, import("mdast").Root>;
export default remarkSmarty;
}
declare module 'released/@pymd/remark-smarty/from-markdown' {
import type { Extension } from 'mdast-util-from-markdown';
export function smartyFromMarkdown(): Extension;
}
declare module 'released/@pymd/remark-smarty/options' {
import { type Optional, type Schema } from 'released/@pymd/util/index';
export const defaultSubstitutions: {
    mdash: string;
    ndash: string;
    ellipsis: string;
    'left-angle-quote': string;
    'right-angle-quote': string;
    'left-single-quote': string;
    'right-single-quote': string;
    'left-double-quote': string;
    'right-double-quote': string;
};
export type Substitution = keyof typeof defaultSubstitutions;
export interface Settings {
    smartQuotes: boolean;
    smartAngledQuotes: boolean;
    smartDashes: boolean;
    smartEllipses: boolean;
    substitutions: Partial<Record<Substitution, string>>;
}
export type Options = Optional<Settings>;
export const schema: Schema<Options>;
export function resolveOptions(options: Options | null | undefined): Settings;
}
declare module 'released/@pymd/remark-smarty/syntax' {
import type { Extension } from 'micromark-util-types';
import { type Options } from 'released/@pymd/remark-smarty/options';
export function smarty(options?: Options | null): Extension;
}
declare module 'released/@pymd/remark-smarty/to-markdown' {
import type { Options as Extension } from 'mdast-util-to-markdown';
import { type Options } from 'released/@pymd/remark-smarty/options';
export function smartyToMarkdown(options?: Options | null): Extension;
}
declare module 'released/@pymd/starlight/index' {
export { mkdocsLoader } from 'released/@pymd/astro/index';
export { mkdocs, mkdocs as default, type Options } from 'released/@pymd/starlight/integration';
}
declare module 'released/@pymd/starlight/integration' {
import { type MkdocsOptions, mkdocs as mkdocsSite } from 'released/@pymd/astro/index';
import { type Starlight } from 'released/@pymd/starlight/theme';
export type Options<StarlightOptions> = Partial<StarlightOptions> & Omit<MkdocsOptions, 'theme'>;
export function mkdocs<StarlightOptions extends object>(starlight: (options: StarlightOptions) => ReturnType<Starlight>, options?: NoInfer<Options<StarlightOptions>> | null): ReturnType<typeof mkdocsSite>;
}
declare module 'released/@pymd/starlight/theme' {
import type { Entry, PageData, PublishedFile, SiteData, SiteSetupContext, Theme } from 'released/@pymd/astro/index';
import type { Site } from 'released/@pymd/mkdocs/index';
import type { PluggableList } from 'unified';
import { entryId } from 'released/@pymd/starlight/config/entry';
import { markdownOptions } from 'released/@pymd/starlight/config/markdown';
import { type StarlightOptions } from 'released/@pymd/starlight/config/starlight';
export type Starlight = (options: object) => {
    name: string;
    hooks: object;
};
export class StarlightTheme implements Theme {
    readonly replacedPlugins: string[];
    readonly markdown: typeof markdownOptions;
    readonly id: typeof entryId;
    readonly remarkPlugins: PluggableList;
    readonly rehypePlugins: PluggableList;
    readonly lastRehypePlugins: PluggableList;
    constructor(starlight: Starlight, own: StarlightOptions);
    integrations(site: Site, data: SiteData, context: SiteSetupContext): Array<ReturnType<Starlight>>;
    files(): PublishedFile[];
    entry(entry: Entry<PageData>): Entry;
}
}
declare module 'released/@pymd/starlight/config/entry' {
import type { Entry, PageData } from 'released/@pymd/astro/index';
export interface EntrySettings {
    titleSuffix: string;
    followsNav: boolean;
}
export function entryId({ slug }: PageData): string;
export function toEntry(entry: Entry<PageData>, { titleSuffix, followsNav }: EntrySettings): Entry;
}
declare module 'released/@pymd/starlight/config/markdown' {
import type { Site } from 'released/@pymd/mkdocs/index';
type Options = Site['options'];
export function markdownOptions(options: Options): Options;
export {};
}
declare module 'released/@pymd/starlight/config/starlight' {
import type { SiteData } from 'released/@pymd/astro/index';
import type { Site } from 'released/@pymd/mkdocs/index';
export interface StarlightOptions {
    components?: Record<string, string>;
    customCss?: string[];
    expressiveCode?: boolean | {
        frames?: object | boolean;
    };
    markdown?: {
        processedDirs?: string[];
    };
    pagination?: boolean;
    plugins?: object[];
    sidebar?: unknown;
    title?: unknown;
    titleDelimiter?: string;
    [name: string]: unknown;
}
export function starlightOptions(site: Site, data: SiteData, own: StarlightOptions): StarlightOptions;
}
declare module 'released/@pymd/remark-tables/index' {
import { tablesFromMarkdown } from 'released/@pymd/remark-tables/from-markdown';
import { type Options, schema } from 'released/@pymd/remark-tables/options';
import { tables } from 'released/@pymd/remark-tables/syntax';
import { tablesToMarkdown } from 'released/@pymd/remark-tables/to-markdown';
export type { Table, TableCell, TableRow } from 'released/@pymd/remark-tables/nodes';
export { about } from 'released/@pymd/remark-tables/options';
export type { Options };
export { schema, tables, tablesFromMarkdown, tablesToMarkdown };
export const remarkTables: import('released/@pymd/util/index').DualPlugin<Options, import("mdast").Root>;
export default remarkTables;
}
declare module 'released/@pymd/remark-tables/from-markdown' {
import type { Extension } from 'mdast-util-from-markdown';
export function tablesFromMarkdown(): Extension;
}
declare module 'released/@pymd/remark-tables/options' {
import { type About, type Schema } from 'released/@pymd/util/index';
export interface Options {
    useAlignAttribute?: boolean | undefined;
}
export const schema: Schema<Options>;
export const about: About;
}
declare module 'released/@pymd/remark-tables/syntax' {
import type { Extension } from 'micromark-util-types';
export function tables(): Extension;
}
declare module 'released/@pymd/remark-tables/to-markdown' {
import type { Options } from 'mdast-util-to-markdown';
export function tablesToMarkdown(): Options;
export namespace Augments0 {
    interface ConstructNameMap {
        tableCell: 'tableCell';
    }
}
}
declare module 'released/@pymd/remark-tables/nodes' {
export namespace Augments1 {
    interface TableData {
        align?: import('mdast').AlignType[];
    }
    interface TableRowData {
        filler?: boolean;
        surplus?: string;
    }
}
export type { Table, TableCell, TableRow } from 'mdast';
}
declare module 'released/@pymd/remark-toc/index' {
import { tocFromMarkdown } from 'released/@pymd/remark-toc/from-markdown';
import { schema } from 'released/@pymd/remark-toc/options';
import { tocToMarkdown } from 'released/@pymd/remark-toc/to-markdown';
export { type PymdData, slugify, slugifyUnicode, type TocToken } from 'released/@pymd/util/index';
export type { Anchorlink, Permalink, Toc } from 'released/@pymd/remark-toc/nodes';
export type { Options, Slugify } from 'released/@pymd/remark-toc/options';
export { about } from 'released/@pymd/remark-toc/options';
export { schema, tocFromMarkdown, tocToMarkdown };
export const remarkToc: import('released/@pymd/util/index').DualPlugin<import('released/@pymd/util/index').Optional<import('released/@pymd/remark-toc/options').Settings>, import("mdast").Root>;
export default remarkToc;
}
declare module 'released/@pymd/remark-toc/from-markdown' {
import type { Extension } from 'mdast-util-from-markdown';
import { type Options } from 'released/@pymd/remark-toc/options';
export function tocFromMarkdown(options?: Options | null): Extension;
}
declare module 'released/@pymd/remark-toc/options' {
import { type About, type Optional, type Schema, type SlugifyOption } from 'released/@pymd/util/index';
export type { Slugify } from 'released/@pymd/util/index';
export interface Settings {
    marker: string;
    title: string;
    titleClass: string;
    tocClass: string;
    anchorlink: boolean;
    anchorlinkClass: string;
    permalink: boolean | string;
    permalinkClass: string;
    permalinkTitle: string;
    permalinkLeading: boolean;
    baselevel: number;
    slugify: SlugifyOption;
    separator: string;
    tocDepth: number | string;
}
export type Options = Optional<Settings>;
export const defaults: Settings;
export const schema: Schema<Options>;
export function resolveOptions(options: Options | null | undefined): Settings;
export const about: About;
}
declare module 'released/@pymd/remark-toc/to-markdown' {
import type { Options } from 'mdast-util-to-markdown';
export function tocToMarkdown(): Options;
}
declare module 'released/@pymd/remark-toc/nodes' {
import type { Literal, Node, Parent, PhrasingContent } from 'mdast';
export interface Toc extends Node {
    type: 'toc';
    marker: string;
}
export interface Permalink extends Literal {
    type: 'permalink';
}
export interface Anchorlink extends Parent {
    type: 'anchorlink';
    children: PhrasingContent[];
}
export namespace Augments0 {
    interface LinkData {
        headingLink?: boolean;
    }
    interface BlockContentMap {
        toc: Toc;
    }
    interface PhrasingContentMap {
        anchorlink: Anchorlink;
        permalink: Permalink;
    }
    interface RootContentMap {
        anchorlink: Anchorlink;
        permalink: Permalink;
        toc: Toc;
    }
}
}
declare module 'released/@pymd/util/index' {
export { Block, BlockQueue, type LineTest, takeIndentedNote } from 'released/@pymd/util/dialect/block';
export { codeSpanRule } from 'released/@pymd/util/dialect/code-span';
export { startsOfMarkers } from 'released/@pymd/util/dialect/line-starts';
export { countSpaces, dedent, endOfLine, type Island, isEscaped, isIndented, islandMarker, type Line, lineEnd, runStart, sliceLine, trimLine } from 'released/@pymd/util/dialect/lines';
export type { ListStyle } from 'released/@pymd/util/dialect/list-style';
export type { PhrasingScan } from 'released/@pymd/util/dialect/phrasing-scan';
export { isQuoted, unquote } from 'released/@pymd/util/dialect/quote';
export { wholeInRow } from 'released/@pymd/util/dialect/rows';
export { type BlockParser, type BlockRule, type BlockState, type DialectRules, dialectRules, type FenceSearch, type InlineRule, type InlineScan } from 'released/@pymd/util/dialect/rules';
export { type AttributeInfo, attributeInfo } from 'released/@pymd/util/grammar/attribute-info';
export { type Attribute, parseAttributeList, toProperties } from 'released/@pymd/util/grammar/attributes';
export { BacktickRuns } from 'released/@pymd/util/grammar/backticks';
export { characterReference, decodeReferences, encodeCharacter, escapeAttribute, escapedSize, escapeText, protectReferences } from 'released/@pymd/util/grammar/entities';
export { type CodeFields, codeFormFromMarkdown, type FenceInfo, fenceInfoText, type HighlightedCode, keepTabs, parseFenceInfo, parseLineList } from 'released/@pymd/util/grammar/fence-info';
export { escapeRegExp, Finder, floorIndex, indicesOf, matchAt } from 'released/@pymd/util/grammar/finder';
export { blockLevelTags, type HtmlAttribute, HtmlScanner, type HtmlToken } from 'released/@pymd/util/grammar/html-scanner';
export { normalizeText, slugify, slugifyUnicode } from 'released/@pymd/util/grammar/slug';
export { isSlugifyOption, type Slugify, type SlugifyOption, type SlugSettings, slugifyFunctions, slugSchema, toSlugify } from 'released/@pymd/util/grammar/slug-option';
export { readTitledLine, spellClasses, type TitledLine } from 'released/@pymd/util/grammar/titled-line';
export { type IndentedContainer, indentedContainer } from 'released/@pymd/util/micromark/indented-container';
export { type Content, type LineReader, lineConstruct, type Piece } from 'released/@pymd/util/micromark/line-construct';
export type { About, FromKeywords, PythonFunctions } from 'released/@pymd/util/plugin/about';
export { elementCost, RepeatBudget } from 'released/@pymd/util/plugin/budget';
export { addExtensions, addExtensionsLast, type Extensions, isForeignConstruct, nodesFromMarkdown } from 'released/@pymd/util/plugin/extensions';
export { type PymdData, pymdData, type TocToken } from 'released/@pymd/util/plugin/file-data';
export { watchHostHeader } from 'released/@pymd/util/plugin/host-header';
export { checkLimit, defaultLimits, LimitError, type Limits, limitsSchema } from 'released/@pymd/util/plugin/limits';
export { type Check, checkOptions, describeValue, is, isRecord, type Optional, optionHints, type Schema, withDefaults } from 'released/@pymd/util/plugin/options';
export { type DualPlugin, definePlugin, isOwnPlugin } from 'released/@pymd/util/plugin/plugin';
export { isSanitized, markSanitized } from 'released/@pymd/util/plugin/sanitized';
export { addSteps, type Step, stepPriority, surveyedRun } from 'released/@pymd/util/plugin/steps';
export { type Trigger, type TriggeredTransform, textHas, textMatches, withTrigger } from 'released/@pymd/util/plugin/trigger';
export { useLast } from 'released/@pymd/util/plugin/use-last';
export { aroundRoot, type RootHook } from 'released/@pymd/util/serialize/around-root';
export { codeFormToMarkdown, writeCode } from 'released/@pymd/util/serialize/code';
export { indentedToMarkdown, titledToMarkdown, titleToMarkdown } from 'released/@pymd/util/serialize/indented-to-markdown';
export { keepTagsOnTheirLines } from 'released/@pymd/util/serialize/inline-html';
export type { Container, ContainerOpening, PlaceContainer } from 'released/@pymd/util/shapes/container';
export { containerConstruct, containerEnd, openingTokenizer, titlePieces } from 'released/@pymd/util/shapes/container-construct';
export { appendOpening, containerRules } from 'released/@pymd/util/shapes/container-rule';
export { containerSyntax } from 'released/@pymd/util/shapes/container-syntax';
export type { Leaf, LeafMatch, LeafReader, LeafText } from 'released/@pymd/util/shapes/leaf';
export { leafConstruct } from 'released/@pymd/util/shapes/leaf-construct';
export { leafRule, leafSyntax } from 'released/@pymd/util/shapes/leaf-syntax';
export { TokenizedText } from 'released/@pymd/util/shapes/leaf-text';
export { spelledToMarkdown } from 'released/@pymd/util/shapes/leaf-to-markdown';
export { spanExtension, spanFromMarkdown } from 'released/@pymd/util/shapes/span';
export { SpanMatcher } from 'released/@pymd/util/shapes/span-matcher';
export { findSpanPairs, type SpanPair } from 'released/@pymd/util/shapes/span-pairs';
export { type FoundSpan, readSpans, type SpanPass, type SpanStretch } from 'released/@pymd/util/shapes/span-reader';
export { resolveSpans } from 'released/@pymd/util/shapes/span-resolver';
export { spanRules } from 'released/@pymd/util/shapes/span-rule';
export { beside, createSpanNode, type Delimiter, emphasisNodes, loneRuns, type SpanContent, type SpanForm, type SpanLeg, type SpanNode, type SpanSyntax, spanForm } from 'released/@pymd/util/shapes/span-syntax';
export { spanHandler, spanToMarkdown } from 'released/@pymd/util/shapes/span-to-markdown';
export { type Edit, EditedText, type Range, relocate } from 'released/@pymd/util/text/edits';
export { Points } from 'released/@pymd/util/text/points';
export { addRewriter, type Rewrite, type Rewriter } from 'released/@pymd/util/text/rewrite';
export { printable, printableJson, replaceControls } from 'released/@pymd/util/text/terminal';
export { keepVerbatim, rangeOf, verbatimToMarkdown } from 'released/@pymd/util/text/verbatim';
export { type Admonition, type AdmonitionTitle, admonitionNode, admonitionTitleNode } from 'released/@pymd/util/tree/admonition';
export type { CommentContent } from 'released/@pymd/util/tree/comment';
export { headingText, isOutsideHeadingText, stripTags } from 'released/@pymd/util/tree/heading-text';
export { layoutStep, type TightListItem } from 'released/@pymd/util/tree/layout';
export { type LazyContent, lazyElement, unreadHtml } from 'released/@pymd/util/tree/lazy-element';
export { literalsFromMarkdown, literalsToMarkdown, markLiteral, markTyped, maskCharacter, maskLiterals, spellText } from 'released/@pymd/util/tree/literals';
export { type Marks, marksOf, type Typed, textCopier } from 'released/@pymd/util/tree/marks';
export { locateInText, splitText } from 'released/@pymd/util/tree/split-text';
export type { Survey } from 'released/@pymd/util/tree/survey';
export { isAutolink, type TextRun, textRuns, wordCharacter } from 'released/@pymd/util/tree/text-runs';
export { classProperties, eachBlockParent, eachNode, eachParent, eachUnlessPlain, element, holdsText, setProperties, type ToHastOptions } from 'released/@pymd/util/tree/tree';
export { UniqueIds } from 'released/@pymd/util/tree/unique-ids';
export { type BlockBoundary, dissolveUnwrapped, isUnwrapped, type LooseParagraph, restoreUnwrapped } from 'released/@pymd/util/tree/unwrapped';
}
declare module 'released/@pymd/util/dialect/block' {
import { type Line } from 'released/@pymd/util/dialect/lines';
export type LineTest<Match> = (line: Line, index: number, block: Block) => Match | false | null | undefined;
type Misses = Map<LineTest<unknown>, {
    from: number;
    to: number;
}>;
export class Block {
    readonly gap: number;
    readonly starts: number;
    readonly length: number;
    constructor(all: Line[], 
    gap?: number, from?: number, to?: number, misses?: Misses | undefined, 
    starts?: number);
    get first(): Line;
    at(index: number): Line | undefined;
    lines(): Line[];
    slice(from: number, to?: number): Block;
    find<Match>(test: LineTest<Match>): {
        index: number;
        line: Line;
        match: Match;
    } | undefined;
    takeIndented(size: number): [lines: Line[], rest: Block];
}
export class BlockQueue {
    constructor(content: Line[] | Block);
    peek(): Block | undefined;
    take(): Block | undefined;
    putBack(block: Block): void;
}
export function takeIndentedNote(rest: Block, queue: BlockQueue, opens: LineTest<unknown>): Line[];
export {};
import {Block as TodayBlock} from '@pymd/util';
export interface Block extends TodayBlock {}
import {BlockQueue as TodayBlockQueue} from '@pymd/util';
export interface BlockQueue extends TodayBlockQueue {}
}
declare module 'released/@pymd/util/dialect/lines' {
import type { Html, Parent, PhrasingContent } from 'mdast';
export const islandMarker = "\u0002";
export interface Island {
    start: number;
    end: number;
    html?: Html;
    inline?: PhrasingContent;
    appendTo(parent: Parent): void;
}
export interface Line {
    text: string;
    start: number;
    island?: Island | undefined;
}
export function lineEnd(line: Line): number;
export function endOfLine(text: string, from: number): number;
export function sliceLine(line: Line, from: number, to?: number): Line;
export function trimLine(line: Line): Line;
export function countSpaces(text: string, from?: number, max?: number): number;
export function isIndented(line: Line, size: number): boolean;
export function dedent(lines: Line[], size: number): Line[];
export function runStart(text: string, character: string, end?: number): number;
export function isEscaped(text: string, index: number): boolean;
}
declare module 'released/@pymd/util/dialect/code-span' {
import type { InlineCode } from 'mdast';
import type { InlineRule } from 'released/@pymd/util/dialect/rules';
export namespace Augments0 {
    interface InlineCodeData {
        parts?: Array<import('mdast').PhrasingContent | string> | undefined;
    }
}
export function codeSpanRule(build: (content: string) => InlineCode): InlineRule;
}
declare module 'released/@pymd/util/dialect/rules' {
import type { Nodes, Parent, PhrasingContent, RootContent } from 'mdast';
import type { Position } from 'unist';
import type { HtmlScanner, HtmlToken } from 'released/@pymd/util/grammar/html-scanner';
import type { Limits } from 'released/@pymd/util/plugin/limits';
import type { Trigger } from 'released/@pymd/util/plugin/trigger';
import type { Block, BlockQueue } from 'released/@pymd/util/dialect/block';
import type { Island, Line } from 'released/@pymd/util/dialect/lines';
import type { ListStyle } from 'released/@pymd/util/dialect/list-style';
export interface DialectRules {
    name: string;
    header?: (root: Parent, parser: BlockParser) => number;
    fences?: (search: FenceSearch) => Island[];
    blocks?: BlockRule[];
    inlines?: InlineRule[];
    replaces?: string[];
    element?: (tag: HtmlToken, scanner: HtmlScanner, parser: BlockParser) => Island | undefined;
    listKind?: {
        list: string;
        item: string;
    };
    escapable?: string;
    reserved?: RegExp;
    saneLists?: boolean;
    saneHeaders?: boolean;
    listStyle?: ListStyle;
    angledQuotes?: boolean;
}
export interface FenceSearch {
    parser: BlockParser;
    from: number;
    hasRules(name: string): boolean;
    isAsTyped?: boolean;
    asTyped(line: Line, indent: number): string;
}
export interface BlockRule {
    name: string;
    priority: number;
    markers?: string | undefined;
    run(block: Block, parent: Parent, parser: BlockParser, queue: BlockQueue): boolean;
}
export type BlockState = 'list' | 'looselist' | 'detabbed' | 'blockquote' | (string & {});
export interface BlockParser {
    readonly text: string;
    readonly tabLength: number;
    readonly limits: Limits;
    readonly states: readonly BlockState[];
    readonly labels: Set<string>;
    readonly readAhead: {
        linesAfter(line: Line): Iterable<Line>;
    };
    consumed: number;
    hasForeignFlow(character: string): boolean;
    parse(parent: Parent, content: Line[] | Block, state?: BlockState): void;
    inline(node: Parent, lines: Line[]): void;
    append<Node extends RootContent>(parent: Parent, node: Node, start: number, end: number): Node;
    appendAside<Node extends RootContent>(parent: Parent, node: Node, start: number, end: number): Node;
    lastElement(parent: Parent): RootContent | undefined;
    removeLastElement(parent: Parent): Line[];
    loosen(item: Parent): void;
    linesBetween(start: number, end: number): Line[];
    rawIsland(start: number, end: number): Island;
    position(start: number, end: number): Position;
}
export interface InlineRule {
    name: string;
    priority: number;
    marker: string;
    trigger?: Trigger | undefined;
    run(scan: InlineScan): void;
}
export interface InlineScan {
    readonly text: string;
    readonly labels: ReadonlySet<string>;
    readonly inLink?: boolean;
    claim(start: number, end: number, build: () => PhrasingContent | string): void;
    source(start: number, end: number): string;
    place<Node extends PhrasingContent>(node: Node, start: number, end: number): Node;
    children(start: number, end: number): PhrasingContent[];
}
export function dialectRules(rules: DialectRules): {
    null: DialectRules[];
};
}
declare module 'released/@pymd/util/grammar/html-scanner' {
export const blockLevelTags: readonly string[];
export interface HtmlToken {
    kind: 'open' | 'close' | 'empty' | 'other';
    name: string;
    start: number;
    end: number;
    attributes: HtmlAttribute[];
}
export interface HtmlAttribute {
    name: string;
    value: string | undefined;
    start: number;
    end: number;
}
export class HtmlScanner {
    readonly text: string;
    readonly blockTags: ReadonlySet<string>;
    constructor(text: string, blockTags: ReadonlySet<string>, 
    skip?: (offset: number) => number | undefined);
    next(from: number, anywhere?: boolean): HtmlToken | undefined;
    after(token: HtmlToken): number;
    atLineStart(offset: number): boolean;
    lineEnd(offset: number): number;
}
import {HtmlScanner as TodayHtmlScanner} from '@pymd/util';
export interface HtmlScanner extends TodayHtmlScanner {}
}
declare module 'released/@pymd/util/plugin/limits' {
import { type Schema } from 'released/@pymd/util/plugin/options';
export interface Limits {
    maxDepth?: number | undefined;
    maxLength?: number | undefined;
}
export const defaultLimits: {
    readonly maxDepth: 200;
    readonly maxLength: 10000000;
};
export const limitsSchema: Schema<Limits>;
export class LimitError extends Error {
    readonly limit: keyof Limits;
    readonly value: number;
    name: string;
    static [Symbol.hasInstance](value: unknown): boolean;
    constructor(limit: keyof Limits, value: number, complaint?: string);
}
export function checkLimit(limit: keyof Limits, amount: number, limits: Limits, complaint?: string): void;
}
declare module 'released/@pymd/util/plugin/options' {
export interface Check {
    accepts: string;
    test(value: unknown): boolean;
}
export const optionHints: unique symbol;
export type Schema<Options> = {
    [Name in keyof Options]-?: Check;
} & {
    [optionHints]?: Readonly<Record<string, string>>;
};
export function isRecord(value: unknown): value is Record<string, unknown>;
export const is: {
    boolean: Check;
    string: Check;
    function: Check;
    integer: (min: number, max?: number) => Check;
    oneOf: (...values: unknown[]) => Check;
    listOf: (item: Check) => Check;
    mapOf: (item: Check) => Check;
    either: (...checks: Check[]) => Check;
};
export function checkOptions<Options extends object>(owner: string, schema: Schema<Options>, options: Readonly<Options> | null | undefined): Options;
export function describeValue(value: unknown): string;
export type Optional<Settings> = {
    [Name in keyof Settings]?: Settings[Name] | undefined;
};
export function withDefaults<Settings extends object, Options extends object>(owner: string, schema: NoInfer<Schema<Options>>, defaults: Settings, options: Options | null | undefined): Settings;
}
declare module 'released/@pymd/util/plugin/trigger' {
import type { Transform } from 'mdast-util-from-markdown';
export type Trigger = (text: string) => boolean;
export function textHas(...markers: string[]): Trigger;
export function textMatches(characters: string, pattern: RegExp): Trigger;
export type TriggeredTransform = Transform & {
    trigger?: Trigger;
};
export function withTrigger(trigger: Trigger, transform: Transform): TriggeredTransform;
}
declare module 'released/@pymd/util/dialect/list-style' {
import type { List, ListItem, Parent, RootContent } from 'mdast';
export interface ListStyle {
    markerAt(text: string, index: number): string | undefined;
    open(marker: string, previous: RootContent | undefined, parent: Parent): List | undefined;
    continues(marker: string, list: List): boolean;
    onItem(item: ListItem, marker: string): void;
}
}
declare module 'released/@pymd/util/dialect/line-starts' {
import { type Line } from 'released/@pymd/util/dialect/lines';
export function startsOfLines(lines: Line[], from: number, to: number): number;
export function startsOfMarkers(markers: string): number;
}
declare module 'released/@pymd/util/dialect/phrasing-scan' {
import type { PhrasingContent } from 'mdast';
import type { InlineScan } from 'released/@pymd/util/dialect/rules';
export interface PhrasingScan extends InlineScan {
    readonly pass: number;
    readonly isNested: boolean;
    claim(start: number, end: number, build: () => PhrasingContent | string, isLiteral?: boolean): void;
    children(start: number, end: number, again?: boolean): PhrasingContent[];
    hasNode(start: number, end: number): boolean;
    repeat(): void;
}
}
declare module 'released/@pymd/util/dialect/quote' {
import { type Line } from 'released/@pymd/util/dialect/lines';
export function isQuoted({ text }: Line): boolean;
export function unquote(line: Line): Line;
}
declare module 'released/@pymd/util/dialect/rows' {
import type { DialectRules } from 'released/@pymd/util/dialect/rules';
export namespace Augments1 {
    interface DialectRules {
        wholeInRow?: RegExp;
    }
    interface BlockParser {
        readonly ruleSets?: readonly DialectRules[];
    }
}
export function wholeInRow(ruleSets?: readonly DialectRules[]): RegExp[];
}
declare module 'released/@pymd/util/grammar/attribute-info' {
import { type Info } from 'property-information';
export type AttributeInfo = Pick<Info, 'attribute' | 'property'> & Partial<Info>;
export function attributeInfo(name: string): AttributeInfo;
}
declare module 'released/@pymd/util/grammar/attributes' {
import type { Properties } from 'hast';
export type Attribute = [name: string, value: string];
export function parseAttributeList(text: string): {
    attributes: Attribute[];
    remainder: string;
};
export function toProperties(attributes: Attribute[], base?: Properties): Properties;
}
declare module 'released/@pymd/util/grammar/backticks' {
export class BacktickRuns {
    constructor(text: string);
    next(from: number): number;
    endOf(index: number): number;
    after(index: number, size: number): number | undefined;
}
import {BacktickRuns as TodayBacktickRuns} from '@pymd/util';
export interface BacktickRuns extends TodayBacktickRuns {}
}
declare module 'released/@pymd/util/grammar/entities' {
export const characterReference: RegExp;
export function decodeReferences(text: string, place?: 'text' | 'attribute'): string;
export function encodeCharacter(character: string): string;
export function protectReferences(text: string): string;
export function escapedSize(text: string): number;
export function escapeText(text: string): string;
export function escapeAttribute(text: string): string;
}
declare module 'released/@pymd/util/grammar/fence-info' {
import type { Code } from 'mdast';
import type { Extension } from 'mdast-util-from-markdown';
import { type Attribute } from 'released/@pymd/util/grammar/attributes';
export namespace Augments3 {
    interface CodeData {
        fenced?: boolean | undefined;
        fenceInfo?: {
            text: string;
            lang: string | null;
            meta: string | null;
        } | undefined;
        fence?: string | undefined;
        withTabs?: {
            text: string;
            value: string;
        } | undefined;
    }
    interface HtmlData {
        withArrows?: {
            text: string;
            value: string;
        } | undefined;
    }
    interface BlockContentMap {
        highlightedCode: HighlightedCode;
    }
    interface RootContentMap {
        highlightedCode: HighlightedCode;
    }
}
export interface HighlightedCode extends Omit<Code, 'type'> {
    type: 'highlightedCode';
}
export interface FenceInfo {
    lang: string | undefined;
    id: string | undefined;
    classes: string[];
    hlLines: number[] | undefined;
    pairs: Attribute[];
}
export function parseFenceInfo(info: string): FenceInfo | undefined;
export function parseLineList(value: string): number[];
export type CodeFields = Pick<Code, 'lang' | 'meta' | 'value' | 'data'>;
export function fenceInfoText({ lang, meta, data }: CodeFields): string;
export function keepTabs(node: Code, text: string): void;
export function codeFormFromMarkdown(): Extension;
}
declare module 'released/@pymd/util/grammar/finder' {
export class Finder {
    constructor(text: string, pattern: RegExp | string);
    next(from: number): number;
}
export function floorIndex(sorted: readonly number[], target: number): number;
export function matchAt(pattern: RegExp, text: string, index: number): RegExpExecArray | null;
export function indicesOf(pattern: RegExp, text: string): number[];
export function escapeRegExp(text: string): string;
import {Finder as TodayFinder} from '@pymd/util';
export interface Finder extends TodayFinder {}
}
declare module 'released/@pymd/util/grammar/slug' {
export function slugify(value: string, separator?: string): string;
export function normalizeText(text: string, form: string | undefined): string;
export function slugifyUnicode(value: string, separator?: string): string;
}
declare module 'released/@pymd/util/grammar/slug-option' {
import type { PythonFunctions } from 'released/@pymd/util/plugin/about';
import { type Check } from 'released/@pymd/util/plugin/options';
export type Slugify = (text: string, separator: string) => string;
export interface SlugSettings {
    case?: 'none' | 'lower' | 'lower-ascii' | 'fold' | undefined;
    percentEncode?: boolean | undefined;
    normalize?: 'NFC' | 'NFD' | 'NFKC' | 'NFKD' | undefined;
}
export type SlugifyOption = Slugify | 'ascii' | 'unicode' | SlugSettings;
export const slugSchema: Record<keyof SlugSettings, Check>;
export const isSlugifyOption: Check;
export const slugifyFunctions: PythonFunctions;
export function toSlugify(option: SlugifyOption): Slugify;
}
declare module 'released/@pymd/util/plugin/about' {
export type FromKeywords = (keywords: Readonly<Record<string, unknown>>) => unknown;
export type PythonFunctions = Readonly<Record<string, string | object | FromKeywords>>;
export interface About {
    markup?: Readonly<Record<string, readonly string[]>>;
    functions?: Readonly<Record<string, PythonFunctions>>;
    nested?: readonly string[];
    capitals?: boolean;
    members?: readonly string[];
    replaces?: readonly string[];
}
}
declare module 'released/@pymd/util/grammar/titled-line' {
import type { Data } from 'mdast';
export namespace Augments7 {
    interface Data {
        typedClasses?: string;
    }
}
export interface TitledLine {
    classes: string[];
    data: Pick<Data, 'typedClasses'>;
    implicitTitle: string | undefined;
    start: number;
    end: number;
}
export function readTitledLine(line: string, from: number): TitledLine | undefined;
export function spellClasses({ classes, data }: {
    classes: string[];
    data?: Data | undefined;
}): string;
}
declare module 'released/@pymd/util/micromark/indented-container' {
import type { Construct, TokenizeContext, Tokenizer, TokenType } from 'micromark-util-types';
export interface IndentedContainer {
    name: string;
    type: TokenType;
    opening: Tokenizer;
    onOutdent?: (context: TokenizeContext) => void;
}
export function indentedContainer({ name, type, opening, onOutdent }: IndentedContainer): Construct;
}
declare module 'released/@pymd/util/micromark/line-construct' {
import type { Nodes } from 'mdast';
import type { Construct, TokenizeContext } from 'micromark-util-types';
export interface Piece {
    node: Nodes;
    start: number;
    end: number;
    parts?: Array<Piece | Content>;
}
export interface Content {
    content?: 'text' | 'document';
    start: number;
    end: number;
}
export interface LineReader {
    read(line: string): boolean;
    finish(): Array<Piece | Content> | undefined;
}
export function lineConstruct(fields: Pick<Construct, 'name' | 'concrete' | 'partial'>, createReader: (context: TokenizeContext) => LineReader | undefined): Construct;
}
declare module 'released/@pymd/util/plugin/budget' {
import type { Node } from 'unist';
import type { VFile } from 'vfile';
export const elementCost = 40;
const spent: unique symbol;
export class RepeatBudget {
    constructor(file: VFile & {
        [spent]?: number;
    }, source: string, outcome: string);
    allows(size: number, node: Node): boolean;
}
export {};
import {RepeatBudget as TodayRepeatBudget} from '@pymd/util';
export interface RepeatBudget extends TodayRepeatBudget {}
}
declare module 'released/@pymd/util/plugin/extensions' {
import type { Extension as FromMarkdownExtension } from 'mdast-util-from-markdown';
import type { Options as ToMarkdownExtension } from 'mdast-util-to-markdown';
import type { Construct, Extension } from 'micromark-util-types';
import type { Processor } from 'unified';
export interface Extensions {
    syntax?: Extension;
    fromMarkdown?: FromMarkdownExtension | FromMarkdownExtension[];
    toMarkdown?: ToMarkdownExtension;
}
export function addExtensions(processor: Processor, extensions: Extensions): void;
export function addExtensionsLast(processor: Processor, extensions: Extensions): void;
export function nodesFromMarkdown(): FromMarkdownExtension;
export function isForeignConstruct({ name }: Construct): boolean;
}
declare module 'released/@pymd/util/plugin/file-data' {
import type { VFile } from 'vfile';
export interface TocToken {
    level: number;
    id: string;
    name: string;
    html: string;
    'data-toc-label': string;
    children: TocToken[];
}
export interface PymdData {
    meta?: Record<string, string[]>;
    toc?: string;
    tocTokens?: TocToken[];
    includes?: string[];
}
export namespace Augments8 {
    interface DataMap {
        pymd: PymdData;
    }
}
export function pymdData(file: VFile): PymdData;
}
declare module 'released/@pymd/util/plugin/host-header' {
import type { Processor } from 'unified';
export function watchHostHeader(processor: Processor): () => boolean;
}
declare module 'released/@pymd/util/plugin/plugin' {
import type { Root } from 'mdast';
import type { Plugin, Processor, Transformer } from 'unified';
import type { Node } from 'unist';
import { type Schema } from 'released/@pymd/util/plugin/options';
export interface DualPlugin<Options, Tree extends Node = Root> {
    (options?: Readonly<Options> | null): Plugin<[], Tree>;
    (this: unknown, options?: Readonly<Options> | null): Transformer<Tree> | undefined;
}
export function definePlugin<Options extends object, Tree extends Node = Root>(name: string, schema: Schema<Options>, attach: (processor: Processor, options: Options) => Transformer<Tree> | undefined): DualPlugin<Options, Tree>;
export function isOwnPlugin(plugin: object): boolean;
}
declare module 'released/@pymd/util/plugin/sanitized' {
import type { Processor } from 'unified';
export namespace Augments9 {
    interface Data {
        pymdSanitized?: boolean;
    }
}
export function markSanitized(processor: Processor): void;
export function isSanitized(processor: Pick<Processor, 'data'>): boolean;
}
declare module 'released/@pymd/util/plugin/steps' {
import type { Root } from 'mdast';
import type { Processor, Transformer } from 'unified';
import type { VFile } from 'vfile';
import { Survey } from 'released/@pymd/util/tree/survey';
export const stepPriority: {
    readonly meta: 100;
    readonly defList: 90;
    readonly tables: 80;
    readonly wikilinks: 60;
    readonly footnotes: 50;
    readonly codehilite: 30;
    readonly fencedCode: 25;
    readonly legacyAttrs: 15;
    readonly attrList: 8;
    readonly abbr: 7;
    readonly smarty: 6;
    readonly nl2br: 5.5;
    readonly toc: 5;
    readonly layout: -100;
};
export interface Step {
    name: string;
    priority: number;
    hasWork?: ((survey: Survey) => boolean) | undefined;
    run(tree: Root, file: VFile): void;
}
export namespace Augments10 {
    interface Data {
        pymdSteps?: Step[];
    }
}
export function surveyedRun(steps: Step[]): Step['run'];
export function addSteps(processor: Processor, ...steps: Step[]): Transformer<Root>;
}
declare module 'released/@pymd/util/tree/survey' {
import type { Root } from 'mdast';
export class Survey {
    prose: string;
    constructor(tree: Root);
    hasNode(type: string): boolean;
    hasData(field: string): boolean;
}
import {Survey as TodaySurvey} from '@pymd/util';
export interface Survey extends TodaySurvey {}
}
declare module 'released/@pymd/util/plugin/use-last' {
import type { Processor, Transformer } from 'unified';
export function useLast(processor: Processor, plugin: () => Transformer | undefined): void;
}
declare module 'released/@pymd/util/serialize/around-root' {
import type { Root } from 'mdast';
import type { Options, State } from 'mdast-util-to-markdown';
export type RootHook = (state: State, write: () => string, tree: Root) => string;
export function aroundRoot(name: string, hook: RootHook): Options;
}
declare module 'released/@pymd/util/serialize/code' {
import type { Handle, Options } from 'mdast-util-to-markdown';
export function codeFormToMarkdown(...standIns: string[]): Options;
export const writeCode: Handle;
}
declare module 'released/@pymd/util/serialize/indented-to-markdown' {
import type { Parent } from 'mdast';
import type { Info, State } from 'mdast-util-to-markdown';
export function indentedToMarkdown(opening: string, node: Parent, state: State, info: Info, size?: number): string;
export function titledToMarkdown(opening: string, node: Parent, titleType: string, state: State, info: Info): string;
export function titleToMarkdown(title: Parent, edge: string, state: State, info: Info): string;
export namespace Augments11 {
    interface State {
        pymdTabLength?: number;
    }
}
}
declare module 'released/@pymd/util/serialize/inline-html' {
import type { Parent } from 'mdast';
import type { State } from 'mdast-util-to-markdown';
export function keepTagsOnTheirLines<Node extends Parent>(parent: Node, state: State): Node;
}
declare module 'released/@pymd/util/shapes/container' {
import type { Parent, RootContent } from 'mdast';
import type { TokenType } from 'micromark-util-types';
import type { Block, BlockQueue } from 'released/@pymd/util/dialect/block';
import type { Line } from 'released/@pymd/util/dialect/lines';
import type { BlockParser } from 'released/@pymd/util/dialect/rules';
export interface ContainerOpening {
    node: Parent & RootContent;
    title?: {
        node: Parent & RootContent;
        start: number;
        end: number;
    } | undefined;
    contentStart?: number | undefined;
    label?: string | undefined;
}
export type PlaceContainer = (found: {
    block: Block;
    index: number;
    line: Line;
    match: ContainerOpening;
}, parent: Parent, parser: BlockParser, queue: BlockQueue) => boolean;
export interface Container {
    name: string;
    priority: number;
    marker: string;
    read(line: string): ContainerOpening | undefined;
    content: 'below' | 'note' | PlaceContainer;
    continues?(node: RootContent): boolean;
    type?: TokenType;
}
}
declare module 'released/@pymd/util/shapes/container-construct' {
import type { Construct, Tokenizer, TokenType } from 'micromark-util-types';
import { type Piece } from 'released/@pymd/util/micromark/line-construct';
import type { Container, ContainerOpening } from 'released/@pymd/util/shapes/container';
export function containerConstruct(container: Container): Construct;
export const containerEnd: Construct;
export function openingTokenizer(read: Container['read'], type?: TokenType): Tokenizer;
export function titlePieces({ title }: ContainerOpening, offset?: number): Piece[];
}
declare module 'released/@pymd/util/shapes/container-rule' {
import type { Parent } from 'mdast';
import { type Line } from 'released/@pymd/util/dialect/lines';
import type { BlockParser, BlockRule } from 'released/@pymd/util/dialect/rules';
import type { Container, ContainerOpening } from 'released/@pymd/util/shapes/container';
export function containerRules(container: Container): BlockRule[];
export function appendOpening(parent: Parent, { node, title, label }: ContainerOpening, line: Line, parser: BlockParser, method?: 'append' | 'appendAside'): void;
}
declare module 'released/@pymd/util/shapes/container-syntax' {
import type { Extension } from 'micromark-util-types';
import { type DialectRules } from 'released/@pymd/util/dialect/rules';
import type { Container } from 'released/@pymd/util/shapes/container';
export function containerSyntax(container: Container, rules?: DialectRules): Extension;
}
declare module 'released/@pymd/util/shapes/leaf' {
import type { PhrasingContent } from 'mdast';
import type { InlineScan } from 'released/@pymd/util/dialect/rules';
import type { Trigger } from 'released/@pymd/util/plugin/trigger';
export interface LeafText extends Omit<InlineScan, 'claim'> {
    readonly isDialect: boolean;
}
export interface LeafMatch {
    end: number;
    build(): PhrasingContent | string;
}
export type LeafReader = (start: number) => LeafMatch | undefined;
export interface Leaf {
    name: string;
    priority: number;
    marker: string;
    trigger?: Trigger;
    opening?: {
        pattern: RegExp;
        characters: string;
    };
    reader(text: LeafText): LeafReader;
}
}
declare module 'released/@pymd/util/shapes/leaf-construct' {
import type { Construct, TokenType } from 'micromark-util-types';
import type { Leaf } from 'released/@pymd/util/shapes/leaf';
export function leafConstruct(leaf: Leaf, type?: TokenType): Construct;
}
declare module 'released/@pymd/util/shapes/leaf-syntax' {
import type { Extension, TokenType } from 'micromark-util-types';
import { type DialectRules, type InlineRule } from 'released/@pymd/util/dialect/rules';
import type { Leaf } from 'released/@pymd/util/shapes/leaf';
export function leafSyntax(leaves: Leaf[], rules: DialectRules, type?: TokenType): Extension;
export function leafRule({ name, priority, marker, trigger, opening, reader }: Leaf): InlineRule;
}
declare module 'released/@pymd/util/shapes/leaf-text' {
import type { PhrasingContent } from 'mdast';
import type { Point, TokenizeContext } from 'micromark-util-types';
import type { Leaf, LeafMatch, LeafText } from 'released/@pymd/util/shapes/leaf';
export class TokenizedText implements LeafText {
    readonly isDialect = false;
    readonly text: string;
    readonly labels: ReadonlySet<string>;
    constructor(context: TokenizeContext);
    indexOf({ _index, _bufferIndex }: Point): number;
    read(leaf: Leaf, start: number): LeafMatch | undefined;
    anchor(point: Point): void;
    source(start: number, end: number): string;
    place<Node extends PhrasingContent>(node: Node, start: number, end: number): Node;
    children(start: number, end: number): PhrasingContent[];
}
}
declare module 'released/@pymd/util/shapes/leaf-to-markdown' {
import type { Nodes } from 'mdast';
import type { Options } from 'mdast-util-to-markdown';
export function spelledToMarkdown(name: string, types: Array<Nodes['type']>, spell: (node: Nodes) => string | undefined): Options;
}
declare module 'released/@pymd/util/shapes/span' {
import type { Extension as FromMarkdownExtension } from 'mdast-util-from-markdown';
import type { Extension } from 'micromark-util-types';
import { type DialectRules } from 'released/@pymd/util/dialect/rules';
import type { SpanNode, SpanSyntax } from 'released/@pymd/util/shapes/span-syntax';
export function spanExtension(rules: DialectRules, syntaxes: SpanSyntax[]): Extension;
export function spanFromMarkdown(...types: Array<SpanNode['type']>): FromMarkdownExtension[];
}
declare module 'released/@pymd/util/shapes/span-syntax' {
import type { Parent, PhrasingContent } from 'mdast';
export const beside: {
    readonly space: 1;
    readonly marker: 2;
    readonly letter: 4;
};
export interface Delimiter {
    size: number;
    notAfter?: number;
    notBefore?: number;
}
export interface SpanContent {
    markers: 'any' | 'none' | 'afterSpace' | 'inRuns' | 'upToTwo' | 'inert';
    isOneWord?: boolean;
    mayBeEmpty?: boolean;
    orMarkers?: number;
}
export type SpanLeg = readonly [content: SpanContent, close: Delimiter];
export interface SpanForm {
    open: Delimiter;
    legs: readonly [SpanLeg] | readonly [SpanLeg, SpanLeg];
    holdsAllForms?: boolean;
}
export type SpanNode = Pick<Extract<PhrasingContent, Parent>, 'type' | 'data'>;
export interface SpanSyntax {
    name: string;
    priority: number;
    marker: string;
    forms: readonly SpanForm[];
    nodes: {
        1?: SpanNode;
        2?: SpanNode;
    };
    lone?: {
        name: string;
        maxSize: number;
    };
}
export function spanForm(open: Delimiter, ...legs: SpanForm['legs']): SpanForm;
export function emphasisNodes(marker: '*' | '_'): SpanSyntax['nodes'];
export function createSpanNode(syntax: SpanSyntax, size: 1 | 2, children: PhrasingContent[]): PhrasingContent;
export function loneRuns({ marker, lone }: SpanSyntax): RegExp;
export namespace Augments12 {
    interface EmphasisData {
        marker?: '*' | '_';
    }
    interface StrongData {
        marker?: '*' | '_';
    }
}
}
declare module 'released/@pymd/util/shapes/span-matcher' {
import { type Delimiter, type SpanForm } from 'released/@pymd/util/shapes/span-syntax';
export class SpanMatcher {
    readonly markers: number[];
    constructor(text: string, marker: string);
    isAt({ size, notAfter, notBefore }: Delimiter, index: number, isFirst?: boolean): boolean;
    closersOf({ open, legs: [first, second] }: SpanForm, start: number): number[] | undefined;
}
import {SpanMatcher as TodaySpanMatcher} from '@pymd/util';
export interface SpanMatcher extends TodaySpanMatcher {}
}
declare module 'released/@pymd/util/shapes/span-pairs' {
import { type FoundSpan } from 'released/@pymd/util/shapes/span-reader';
import { type SpanSyntax } from 'released/@pymd/util/shapes/span-syntax';
export interface SpanPair {
    syntax: SpanSyntax;
    span: FoundSpan;
    base: number;
}
export function findSpanPairs(whole: string, syntaxes: SpanSyntax[]): Map<number, SpanPair>;
}
declare module 'released/@pymd/util/shapes/span-reader' {
import type { SpanSyntax } from 'released/@pymd/util/shapes/span-syntax';
export interface SpanStretch {
    start: number;
    end: number;
}
export interface FoundSpan extends SpanStretch {
    size: 1 | 2;
    content: Array<FoundSpan | SpanStretch>;
}
export interface SpanPass {
    spans: FoundSpan[];
    repeats: boolean;
}
export function readSpans(text: string, syntax: SpanSyntax, pass: number): SpanPass;
}
declare module 'released/@pymd/util/shapes/span-resolver' {
import type { Event, TokenizeContext } from 'micromark-util-types';
import { type SpanSyntax } from 'released/@pymd/util/shapes/span-syntax';
export function resolveSpans(events: Event[], context: TokenizeContext): Event[];
}
declare module 'released/@pymd/util/shapes/span-rule' {
import type { InlineRule } from 'released/@pymd/util/dialect/rules';
import { type SpanSyntax } from 'released/@pymd/util/shapes/span-syntax';
export function spanRules(syntax: SpanSyntax): InlineRule[];
}
declare module 'released/@pymd/util/shapes/span-to-markdown' {
import type { Handle, Options } from 'mdast-util-to-markdown';
import type { SpanSyntax } from 'released/@pymd/util/shapes/span-syntax';
export function spanToMarkdown(...syntaxes: [SpanSyntax, ...SpanSyntax[]]): Options;
export function spanHandler(defaultMarker: string, size: number): Handle;
}
declare module 'released/@pymd/util/text/edits' {
import type { Nodes } from 'mdast';
import type { Points } from 'released/@pymd/util/text/points';
export interface Range {
    start: number;
    end: number;
}
export interface Edit extends Range {
    text: string;
}
export class EditedText {
    readonly text: string;
    readonly ranges: Range[];
    constructor(before: string, edits: readonly Edit[]);
    readonly toSource: (offset: number, isEnd: boolean) => number;
}
export function relocate(tree: Nodes, source: Points, toSource: (offset: number, isEnd: boolean) => number): void;
import {EditedText as TodayEditedText} from '@pymd/util';
export interface EditedText extends TodayEditedText {}
}
declare module 'released/@pymd/util/text/points' {
import type { Point, Position } from 'unist';
export class Points {
    readonly text: string;
    readonly starts: number[];
    constructor(text: string);
    point(offset: number): Point;
    position(start: number, end: number): Position;
}
import {Points as TodayPoints} from '@pymd/util';
export interface Points extends TodayPoints {}
}
declare module 'released/@pymd/util/text/rewrite' {
import type { Root } from 'mdast';
import type { Processor } from 'unified';
import type { Position } from 'unist';
import type { VFile } from 'vfile';
import { type Edit, type Range } from 'released/@pymd/util/text/edits';
export interface Rewriter {
    name: string;
    priority: number;
    run(text: string, file: VFile, place: (range: Range) => Position): Rewrite | undefined;
}
export interface Rewrite {
    edits: readonly Edit[];
    finish?(tree: Root, text: string): void;
}
export namespace Augments14 {
    interface Data {
        pymdRewriters?: Rewriter[];
    }
}
export function addRewriter(processor: Processor, rewriter: Rewriter): void;
}
declare module 'released/@pymd/util/text/terminal' {
export function replaceControls(text: string, spell: (character: string) => string): string;
export function printable(text: string): string;
export function printableJson(value: unknown): string;
}
declare module 'released/@pymd/util/text/verbatim' {
import type { Root } from 'mdast';
import type { Options } from 'mdast-util-to-markdown';
import type { Node } from 'unist';
import type { Edit, Range } from 'released/@pymd/util/text/edits';
export namespace Augments15 {
    interface RootData {
        verbatim?: Edit[] | undefined;
    }
}
export function rangeOf({ position }: Node): Range | undefined;
export function keepVerbatim(tree: Root, source: string, changed: Range[]): void;
export function verbatimToMarkdown(): Options;
}
declare module 'released/@pymd/util/tree/admonition' {
import type { BlockContent, DefinitionContent, Parent, PhrasingContent } from 'mdast';
export interface Admonition extends Parent {
    type: 'admonition';
    classes: string[];
    children: Array<AdmonitionTitle | BlockContent | DefinitionContent>;
}
export interface AdmonitionTitle extends Parent {
    type: 'admonitionTitle';
    implicit: boolean;
    children: PhrasingContent[];
}
export namespace Augments16 {
    interface BlockContentMap {
        admonition: Admonition;
    }
    interface RootContentMap {
        admonition: Admonition;
        admonitionTitle: AdmonitionTitle;
    }
}
export function admonitionNode(classes: string[]): Admonition;
export function admonitionTitleNode(implicit?: string): AdmonitionTitle;
}
declare module 'released/@pymd/util/tree/comment' {
import type { PhrasingContent } from 'mdast';
export interface CommentContent {
    source: string;
    parts: Array<string | PhrasingContent>;
}
export namespace Augments18 {
    interface HtmlData {
        comment?: CommentContent;
    }
}
}
declare module 'released/@pymd/util/tree/heading-text' {
import type { Nodes, Parent } from 'mdast';
export namespace Augments19 {
    interface Data {
        pymdHeadingId?: (text: string) => string;
    }
}
export function headingText(heading: Parent): string;
export function isOutsideHeadingText(node: Nodes): boolean;
export function stripTags(html: string): string;
}
declare module 'released/@pymd/util/tree/layout' {
import type { Parent } from 'mdast';
import { type Step } from 'released/@pymd/util/plugin/steps';
export interface TightListItem extends Parent {
    type: 'tightListItem';
}
export namespace Augments20 {
    interface RootContentMap {
        tightListItem: TightListItem;
    }
}
export function layoutStep(): Step;
}
declare module 'released/@pymd/util/tree/lazy-element' {
import type { Element, ElementContent } from 'hast';
export interface LazyContent {
    build(): ElementContent[];
    write(): string;
}
export function lazyElement(tagName: string, content: LazyContent): Element;
export function unreadHtml(element: Element): string | undefined;
}
declare module 'released/@pymd/util/tree/literals' {
import type { Text } from 'mdast';
import type { Extension } from 'mdast-util-from-markdown';
import type { Options } from 'mdast-util-to-markdown';
export const maskCharacter = "\u0003";
export function markLiteral(node: Text, from: number, source?: string): void;
export function markTyped(node: Text, from: number, source: string): void;
export function maskLiterals(node: Text): string;
export function literalsFromMarkdown(): Extension;
export function literalsToMarkdown(): Options;
export function spellText(node: Text, escapable?: RegExp, plain?: (value: string, before: string | undefined, after: string | undefined) => string): string;
export namespace Augments21 {
    interface State {
        pymdEscapable?: RegExp;
        pymdVerbatim?: boolean;
    }
}
export namespace Augments22 {
    interface LinkData {
        autolink?: boolean;
    }
}
}
declare module 'released/@pymd/util/tree/marks' {
import type { Text } from 'mdast';
export type Typed = [start: number, end: number, source: string];
export namespace Augments23 {
    interface TextData {
        literal?: number[];
        typed?: Typed[];
        marked?: string;
    }
}
export interface Marks {
    literal: readonly number[];
    typed: readonly Typed[];
}
export function marksOf({ value, data }: Text): Marks;
export function textCopier(node: Text): (target: Text, from: number, to: number) => void;
}
declare module 'released/@pymd/util/tree/split-text' {
import type { Text } from 'mdast';
import type { Point } from 'unist';
export function splitText(node: Text, cuts: number[], source: string): Text[];
export function locateInText(node: Text, indices: number[], source: string): Point[] | undefined;
}
declare module 'released/@pymd/util/tree/text-runs' {
import type { Html, Nodes, RootContent, Text } from 'mdast';
export interface TextRun {
    index: number;
    nodes: Array<Text | Html>;
    masked: string;
}
export function textRuns(siblings: readonly RootContent[]): TextRun[];
export function isAutolink(node: Nodes): boolean;
export const wordCharacter = "[\\p{L}\\p{N}_]";
}
declare module 'released/@pymd/util/tree/tree' {
import type { Element, ElementContent, Properties } from 'hast';
import type { Nodes, Parent, Parents } from 'mdast';
export function eachParent(tree: Parent, enter: (node: Parents) => unknown): void;
export function holdsText({ type }: Nodes): boolean;
export function eachBlockParent(tree: Parent, enter: (node: Parents) => unknown): void;
export function eachNode(tree: Nodes, enter: (node: Nodes) => unknown): void;
export function eachUnlessPlain(tree: Nodes, enter: (node: Nodes) => unknown): void;
export function setProperties(node: Nodes, properties: Properties): void;
export function classProperties(classes: string): Properties;
export function element(tagName: string, properties: Properties, children: Array<ElementContent | string>): Element;
export type { Options as ToHastOptions } from 'mdast-util-to-hast';
}
declare module 'released/@pymd/util/tree/unique-ids' {
export class UniqueIds {
    reserve(id: string): void;
    take(wanted: string): string;
}
import {UniqueIds as TodayUniqueIds} from '@pymd/util';
export interface UniqueIds extends TodayUniqueIds {}
}
declare module 'released/@pymd/util/tree/unwrapped' {
import type { ListItem, Literal, Parent, RootContent } from 'mdast';
export interface LooseParagraph extends Parent {
    type: 'looseParagraph';
    children: ListItem['children'];
}
export interface BlockBoundary extends Literal {
    type: 'blockBoundary';
}
export namespace Augments24 {
    interface ParagraphData {
        unwrapped?: boolean;
    }
    interface Data {
        unwrappedFrom?: number;
    }
    interface BlockContentMap {
        looseParagraph: LooseParagraph;
    }
    interface RootContentMap {
        blockBoundary: BlockBoundary;
        looseParagraph: LooseParagraph;
    }
}
export function isUnwrapped(node: RootContent | undefined): boolean;
export function dissolveUnwrapped(parent: Parent): void;
export function restoreUnwrapped<Node extends Parent>(parent: Node): Node;
}
declare module 'released/@pymd/remark-wikilinks/index' {
import type { Root } from 'mdast';
import { wikilinksFromMarkdown } from 'released/@pymd/remark-wikilinks/from-markdown';
import { schema } from 'released/@pymd/remark-wikilinks/options';
import { wikilinks } from 'released/@pymd/remark-wikilinks/syntax';
import { wikilinksToMarkdown } from 'released/@pymd/remark-wikilinks/to-markdown';
export type { BuildUrl, Options } from 'released/@pymd/remark-wikilinks/options';
export { about } from 'released/@pymd/remark-wikilinks/options';
export type { EmptyWikilink, Wikilink } from 'released/@pymd/remark-wikilinks/target';
export { schema, wikilinks, wikilinksFromMarkdown, wikilinksToMarkdown };
export const remarkWikilinks: import('released/@pymd/util/index').DualPlugin<import('released/@pymd/util/index').Optional<import('released/@pymd/remark-wikilinks/options').Settings>, Root>;
export default remarkWikilinks;
}
declare module 'released/@pymd/remark-wikilinks/from-markdown' {
import type { Extension } from 'mdast-util-from-markdown';
import { type Options } from 'released/@pymd/remark-wikilinks/options';
export function wikilinksFromMarkdown(options?: Options | null): Extension;
}
declare module 'released/@pymd/remark-wikilinks/options' {
import { type About, type Optional, type Schema, type SlugifyOption } from 'released/@pymd/util/index';
export type BuildUrl = (label: string, base: string, end: string) => string;
export interface Settings {
    baseUrl: string;
    endUrl: string;
    htmlClass: string;
    buildUrl: BuildUrl | 'underscore' | 'dash' | 'slug' | 'keep';
    extended: boolean;
    pages: readonly string[] | ((name: string) => boolean) | undefined;
    missingClass: string;
    imageBaseUrl?: string | undefined;
    slugify?: SlugifyOption | undefined;
    separator?: string | undefined;
}
export type Options = Optional<Settings>;
export const schema: Schema<Options>;
export function resolveOptions(options: Options | null | undefined): Settings;
export const about: About;
}
declare module 'released/@pymd/remark-wikilinks/syntax' {
import type { Extension } from 'micromark-util-types';
import { type Options } from 'released/@pymd/remark-wikilinks/options';
export function wikilinks(options?: Options | null): Extension;
}
declare module 'released/@pymd/remark-wikilinks/to-markdown' {
import type { Options } from 'mdast-util-to-markdown';
export function wikilinksToMarkdown(): Options;
}
declare module 'released/@pymd/remark-wikilinks/target' {
import type { Literal } from 'mdast';
export interface Wikilink {
    page: string;
    section?: string | undefined;
    label: string;
    source: string;
}
export interface EmptyWikilink extends Literal {
    type: 'emptyWikilink';
    source: string;
}
export namespace Augments0 {
    interface LinkData {
        wikilink?: Wikilink;
    }
    interface ImageData {
        wikilink?: Wikilink;
    }
    interface PhrasingContentMap {
        emptyWikilink: EmptyWikilink;
    }
    interface RootContentMap {
        emptyWikilink: EmptyWikilink;
    }
}
export const maxLength = 999;
export function parseTarget(source: string, extended: boolean): Wikilink | undefined;
export function isImage({ page }: Wikilink): boolean;
}
