declare module 'released/@pymd/remark-abbr/index' {
import { abbrFromMarkdown } from 'released/@pymd/remark-abbr/from-markdown';
import { type Options, schema } from 'released/@pymd/remark-abbr/options';
import { abbr } from 'released/@pymd/remark-abbr/syntax';
import { abbrToMarkdown } from 'released/@pymd/remark-abbr/to-markdown';
export type { Abbr, AbbrDefinition } from 'released/@pymd/remark-abbr/nodes';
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
import { type Schema } from 'released/@pymd/util/index';
export interface Options {
    glossary?: Readonly<Record<string, string>> | undefined;
}
export const schema: Schema<Options>;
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
export type { Admonition, AdmonitionTitle } from 'released/@pymd/remark-admonition/nodes';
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
import type { Schema } from 'released/@pymd/util/index';
export type Options = Record<never, never>;
export const schema: Schema<Options>;
}
declare module 'released/@pymd/remark-admonition/syntax' {
import type { Extension } from 'micromark-util-types';
export function admonition(): Extension;
}
declare module 'released/@pymd/remark-admonition/to-markdown' {
import type { Options } from 'mdast-util-to-markdown';
export function admonitionToMarkdown(): Options;
}
declare module 'released/@pymd/remark-admonition/nodes' {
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
export namespace Augments0 {
    interface BlockContentMap {
        admonition: Admonition;
    }
    interface RootContentMap {
        admonition: Admonition;
        admonitionTitle: AdmonitionTitle;
    }
}
}
declare module 'released/@pymd/astro/index' {
export type { PymdData, TocToken } from 'released/@pymd/markdown/index';
export { pymd, pymd as default } from 'released/@pymd/astro/integration';
export { type MetaOptions, withMeta } from 'released/@pymd/astro/loader';
export type { Options } from 'released/@pymd/astro/options';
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
export interface SetupContext {
    config: {
        root: {
            href: string;
        };
        markdown: MarkdownConfig;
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
import { type PresetOptions } from 'released/@pymd/markdown/index';
import type { SetupContext } from 'released/@pymd/astro/host';
export type Options = PresetOptions & {
    mkdocs?: string | {
        href: string;
    } | undefined;
};
export function resolveOptions(options: Readonly<Options>, context: SetupContext): PresetOptions;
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
export { clean, createSanitizer, rehypeBleach, rehypeBleach as default } from 'released/@pymd/rehype-bleach/bleach';
export { delinkify, rehypeDelinkify } from 'released/@pymd/rehype-bleach/delinkify';
export { ValidationError } from 'released/@pymd/rehype-bleach/domains';
export { linkify, rehypeLinkify } from 'released/@pymd/rehype-bleach/linkify';
export type { AttributeFilter, AttributeRule, BleachOptions, DelinkifyOptions, LinkifyOptions, SafeModeOptions } from 'released/@pymd/rehype-bleach/options';
export { rehypeSafeMode } from 'released/@pymd/rehype-bleach/safe-mode';
export { type AttributeLists, defaultAttributes, defaultProtocols, defaultStyles, defaultTags, pymdWhitelist, type Whitelist } from 'released/@pymd/rehype-bleach/whitelists';
}
declare module 'released/@pymd/rehype-bleach/bleach' {
import { type DualPlugin } from 'released/@pymd/util/index';
import type { Root } from 'hast';
import { type BleachOptions } from 'released/@pymd/rehype-bleach/options';
export const rehypeBleach: DualPlugin<BleachOptions, Root>;
export function createSanitizer(options?: Readonly<BleachOptions> | null): (tree: Root) => Root;
export function clean(html: string, options?: Readonly<BleachOptions> | null): string;
}
declare module 'released/@pymd/rehype-bleach/options' {
import { type Limits, type Schema } from 'released/@pymd/util/index';
export type AttributeFilter = (name: string, value: string, tag: string) => boolean;
export type AttributeRule = readonly string[] | AttributeFilter;
export interface BleachOptions extends Limits {
    tags?: readonly string[] | undefined;
    attributes?: AttributeRule | Readonly<Record<string, AttributeRule>> | undefined;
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
    nofollow?: boolean | undefined;
    target?: string | undefined;
    filterUrl?: ((url: string) => string | null) | string | undefined;
    filterText?: ((text: string) => string) | number | undefined;
    skipPre?: boolean | undefined;
    skipTags?: readonly string[] | undefined;
    parseEmail?: boolean | undefined;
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
declare module 'released/@pymd/rehype-bleach/linkify' {
import { type DualPlugin } from 'released/@pymd/util/index';
import type { Root } from 'hast';
import { type LinkifyOptions } from 'released/@pymd/rehype-bleach/options';
export const rehypeLinkify: DualPlugin<LinkifyOptions, Root>;
export function linkify(html: string, options?: Readonly<LinkifyOptions> | null): string;
}
declare module 'released/@pymd/rehype-bleach/safe-mode' {
import { type DualPlugin } from 'released/@pymd/util/index';
import type { Root } from 'hast';
import { type SafeModeOptions } from 'released/@pymd/rehype-bleach/options';
export const rehypeSafeMode: DualPlugin<SafeModeOptions, Root>;
}
declare module 'released/@pymd/rehype-bleach/whitelists' {
export type AttributeLists = Readonly<Record<string, readonly string[]>>;
export interface Whitelist {
    readonly tags: readonly string[];
    readonly attributes: AttributeLists;
    readonly styles: readonly string[];
    readonly protocols: readonly string[];
}
export const defaultTags: readonly string[];
export const defaultAttributes: AttributeLists;
export const defaultProtocols: readonly string[];
export const defaultStyles: readonly string[];
export const defaultWhitelist: Whitelist;
export const cleanWhitelist: Whitelist;
export const pymdWhitelist: Whitelist;
}
declare module 'released/@pymd/remark-codehilite/index' {
import { type DualPlugin } from 'released/@pymd/util/index';
import { codehiliteFromMarkdown } from 'released/@pymd/remark-codehilite/from-markdown';
import { type Options, schema } from 'released/@pymd/remark-codehilite/options';
import { codehiliteToMarkdown } from 'released/@pymd/remark-codehilite/to-markdown';
export type { HighlightedCode } from 'released/@pymd/remark-codehilite/nodes';
export type { Formatter } from 'released/@pymd/remark-codehilite/options';
export type { Style } from 'released/@pymd/remark-codehilite/styles';
export type { Token } from 'released/@pymd/remark-codehilite/tokenize';
export { codehiliteFromMarkdown, codehiliteToMarkdown, type Options, schema };
export const remarkCodehilite: DualPlugin<Options>;
export default remarkCodehilite;
}
declare module 'released/@pymd/remark-codehilite/from-markdown' {
import type { Extension } from 'mdast-util-from-markdown';
export function codehiliteFromMarkdown(): Extension;
}
declare module 'released/@pymd/remark-codehilite/options' {
import { type Schema } from 'released/@pymd/util/index';
import type { Element } from 'hast';
import { type Style } from 'released/@pymd/remark-codehilite/styles';
import type { Token } from 'released/@pymd/remark-codehilite/tokenize';
export type Formatter = (lines: Token[][], options: Readonly<Options & {
    langStr: string;
}>) => Element;
type LineNumbers = boolean | 'table' | 'inline' | null;
export interface Settings {
    linenums: LineNumbers;
    guessLang: boolean;
    cssClass: string;
    pygmentsStyle: string | Style;
    noclasses: boolean;
    usePygments: boolean;
    langPrefix: string;
    pygmentsFormatter: 'html' | Formatter;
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
}
export interface Options extends Partial<Settings> {
    linenos?: LineNumbers;
    cssclass?: string;
    startinline?: boolean;
}
export const schema: Schema<Options>;
export function toSettings(options: Options): Settings;
export function override(settings: Settings, options: Options): Settings;
export function lacksStyle({ noclasses, usePygments, pygmentsStyle }: Settings): boolean;
export {};
}
declare module 'released/@pymd/remark-codehilite/styles' {
export interface Style {
    background?: string;
    highlight?: string;
    lineNumbers?: string;
    specialLineNumbers?: string;
    tokens: Record<string, string>;
}
export function isStyle(value: unknown): boolean;
export function styleNames(): string[];
export function findStyle(given: string | Style): Style | undefined;
export function tokenStyle({ tokens }: Style, type: string): string | undefined;
}
declare module 'released/@pymd/remark-codehilite/tokenize' {
export interface Token {
    type: string;
    value: string;
}
export function tokenize(code: string, language: string | undefined): Token[][];
}
declare module 'released/@pymd/remark-codehilite/to-markdown' {
import type { Options } from 'mdast-util-to-markdown';
export function codehiliteToMarkdown(): Options;
}
declare module 'released/@pymd/remark-codehilite/nodes' {
import type { Code } from 'mdast';
export interface HighlightedCode extends Omit<Code, 'type'> {
    type: 'highlightedCode';
}
export namespace Augments0 {
    interface BlockContentMap {
        highlightedCode: HighlightedCode;
    }
    interface RootContentMap {
        highlightedCode: HighlightedCode;
    }
}
}
declare module 'released/@pymd/remark-def-list/index' {
import { defListFromMarkdown } from 'released/@pymd/remark-def-list/from-markdown';
import { type Options, schema } from 'released/@pymd/remark-def-list/options';
import { defList } from 'released/@pymd/remark-def-list/syntax';
import { defListToMarkdown } from 'released/@pymd/remark-def-list/to-markdown';
export type { DescriptionDetails, DescriptionList, DescriptionTerm } from 'released/@pymd/remark-def-list/nodes';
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
import type { Schema } from 'released/@pymd/util/index';
export type Options = Record<never, never>;
export const schema: Schema<Options>;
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
export { blockLevelTags, LimitError, type TightListItem } from 'released/@pymd/util/index';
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
import { type Options as Extension } from 'mdast-util-to-markdown';
import { type Options } from 'released/@pymd/remark-dialect/options';
export function dialectToMarkdown(options?: Options | null): Extension;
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
import { footnotesFromMarkdown } from 'released/@pymd/remark-footnotes/from-markdown';
import { type Options, schema } from 'released/@pymd/remark-footnotes/options';
import { footnotes } from 'released/@pymd/remark-footnotes/syntax';
import { footnotesToMarkdown } from 'released/@pymd/remark-footnotes/to-markdown';
export type { FootnoteBacklink, FootnoteItem, FootnoteList, FootnoteSection } from 'released/@pymd/remark-footnotes/nodes';
export type { Options };
export { footnotes, footnotesFromMarkdown, footnotesToMarkdown, schema };
export const remarkFootnotes: import('released/@pymd/util/index').DualPlugin<import('released/@pymd/util/index').Optional<import('released/@pymd/remark-footnotes/options').Settings>, import("mdast").Root>;
export default remarkFootnotes;
}
declare module 'released/@pymd/remark-footnotes/from-markdown' {
import type { Extension } from 'mdast-util-from-markdown';
export function footnotesFromMarkdown(): Extension;
}
declare module 'released/@pymd/remark-footnotes/options' {
import { type Optional, type Schema } from 'released/@pymd/util/index';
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
    marker: string | undefined;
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
    }
    interface RootContentMap {
        footnoteBacklink: FootnoteBacklink;
        footnoteItem: FootnoteItem;
        footnoteList: FootnoteList;
        footnoteSection: FootnoteSection;
    }
}
export function definitionNode(label: string): FootnoteDefinition;
export function referenceNode(label: string): FootnoteReference;
export const maxLabelLength = 999;
export const labelPattern = "\\[\\^((?:(?!\\[\\^)[^\\]\\n]){0,999})\\]";
}
declare module 'released/@pymd/markdown/index' {
export { defaultAttributes, defaultProtocols, defaultStyles, defaultTags, pymdWhitelist, ValidationError } from 'released/@pymd/rehype-bleach/index';
export { parseMeta } from 'released/@pymd/remark-meta/index';
export { LimitError, type PymdData, slugify, slugifyUnicode, type TocToken } from 'released/@pymd/util/index';
export { type CleanOptions, clean, delinkify, linkify } from 'released/@pymd/markdown/bleach';
export { type MkdocsConfig, type MkdocsOptions, parseMkdocsConfig, readMkdocsConfig } from 'released/@pymd/markdown/config/mkdocs';
export { extensionNames } from 'released/@pymd/markdown/extensions/names';
export type { FileOptions, InputStream, OutputStream } from 'released/@pymd/markdown/files/types';
export { Markdown, markdown, markdownFromFile } from 'released/@pymd/markdown/markdown';
export type { Extension, ExtensionConfig, ExtensionConfigs, Options, PresetOptions } from 'released/@pymd/markdown/options';
export { remarkPymd, remarkPymd as default } from 'released/@pymd/markdown/preset';
}
declare module 'released/@pymd/markdown/bleach' {
import * as bleach from 'released/@pymd/rehype-bleach/index';
import { type EitherSpelling } from 'released/@pymd/markdown/spelling';
type ListName = 'tags' | 'attributes' | 'styles' | 'protocols';
export type CleanOptions = EitherSpelling<bleach.BleachOptions> & {
    [Name in ListName as `ALLOWED_${Uppercase<Name>}`]?: bleach.BleachOptions[Name];
} & {
    whitelist?: 'pymd' | undefined;
};
export function bleachOptions(owner: string, options: unknown): bleach.BleachOptions;
export function clean(html: string, options?: Readonly<CleanOptions> | null): string;
export function linkify(html: string, options?: Readonly<EitherSpelling<bleach.LinkifyOptions>> | null): string;
export function delinkify(html: string, options?: Readonly<EitherSpelling<bleach.DelinkifyOptions>> | null): string;
export {};
}
declare module 'released/@pymd/markdown/spelling' {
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
export function functionByName(option: string, value: unknown): string | undefined;
export function bleachName(name: string): string;
export {};
}
declare module 'released/@pymd/markdown/config/mkdocs' {
import { type Environment } from 'released/@pymd/markdown/config/yaml';
export interface MkdocsOptions {
    extensions: string[];
    extensionConfigs: Record<string, Record<string, unknown>>;
    frontMatter: 'mkdocs';
    dialect?: {
        code: false;
    };
}
export interface MkdocsConfig {
    options: MkdocsOptions;
    warnings: string[];
}
export interface ReadOptions {
    env?: Environment | undefined;
}
export function parseMkdocsConfig(text: string, { env }?: ReadOptions): MkdocsConfig;
export function readMkdocsConfig(path: string | {
    href: string;
}, { env, encoding }?: ReadOptions & {
    encoding?: string | undefined;
}): MkdocsConfig;
}
declare module 'released/@pymd/markdown/config/yaml' {
export type Environment = Readonly<Record<string, string | undefined>>;
export function parseYaml(text: string, environment: Environment): unknown;
}
declare module 'released/@pymd/markdown/extensions/names' {
import type { Config } from 'released/@pymd/markdown/spelling';
export const extensionNames: readonly ["abbr", "admonition", "attr_list", "bleach", "codehilite", "def_list", "extra", "fenced_code", "footnotes", "legacy_attrs", "legacy_em", "md_in_html", "meta", "nl2br", "sane_lists", "smarty", "tables", "toc", "wikilinks"];
export type Name = (typeof extensionNames)[number];
export const extraMembers: readonly Name[];
export function findName(given: string): Name | undefined;
export function parseName(owner: string, given: string): {
    name: Name;
    config: Config;
};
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
declare module 'released/@pymd/markdown/markdown' {
import { Converter } from 'released/@pymd/markdown/converter';
import type { FileOptions, InputStream, OutputStream, Path, PathOptions } from 'released/@pymd/markdown/files/types';
import { type Options } from 'released/@pymd/markdown/options';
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
declare module 'released/@pymd/markdown/converter' {
import { type TocToken } from 'released/@pymd/util/index';
import { VFile } from 'vfile';
import type { Modules } from 'released/@pymd/markdown/modules';
import type { Plan } from 'released/@pymd/markdown/plan';
export class Converter {
    meta: Record<string, string[]>;
    toc: string;
    tocTokens: TocToken[];
    messages: VFile['messages'];
    constructor(plan: Plan, modules: Modules);
    get Meta(): Record<string, string[]>;
    get toc_tokens(): TocToken[];
    convert(text: string, path?: string): string;
    reset(): this;
}
}
declare module 'released/@pymd/markdown/modules' {
import type { Plan } from 'released/@pymd/markdown/plan';
export interface Modules {
    codehilite?: typeof import('released/@pymd/remark-codehilite/index');
    frontMatter?: typeof import('released/@pymd/markdown/extensions/front-matter');
    sanitizer?: typeof import('released/@pymd/markdown/sanitizer');
}
export function needsSanitizer(plan: Plan): boolean;
export function required<Key extends keyof Modules>(modules: Modules, key: Key): NonNullable<Modules[Key]>;
}
declare module 'released/@pymd/markdown/plan' {
import { type Options as DialectOptions } from 'released/@pymd/remark-dialect/index';
import { type Limits, type Schema } from 'released/@pymd/util/index';
import { type Selection } from 'released/@pymd/markdown/extensions/select';
import type { PresetSettings, SafeMode } from 'released/@pymd/markdown/options';
export interface Plan extends Selection {
    owner: string;
    dialect: DialectOptions | undefined;
    frontMatter: 'yaml' | 'mkdocs' | undefined;
    safeMode: {
        mode: SafeMode;
        replacementText: string;
    } | undefined;
    limits: Limits;
    isXhtml: boolean;
}
export function makePlan(owner: string, schema: Schema<PresetSettings>, options: unknown): Plan;
}
declare module 'released/@pymd/markdown/extensions/select' {
import type { Pluggable, Plugin } from 'unified';
import type { PresetSettings } from 'released/@pymd/markdown/options';
import { type Config } from 'released/@pymd/markdown/spelling';
import { type Name } from 'released/@pymd/markdown/extensions/names';
export type PluginCall = [plugin: Plugin<unknown[]>, ...parameters: unknown[]];
export interface Selection {
    named: Map<Name, Config>;
    remarkPlugins: PluginCall[];
    rehypePlugins: Pluggable[];
    unusedConfigs: string[];
}
export function selectExtensions(owner: string, settings: PresetSettings): Selection;
}
declare module 'released/@pymd/markdown/options' {
import type { Options as DialectOptions } from 'released/@pymd/remark-dialect/index';
import { type Limits, type Schema } from 'released/@pymd/util/index';
import type { Pluggable } from 'unified';
import type { EitherSpelling } from 'released/@pymd/markdown/spelling';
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
declare module 'released/@pymd/markdown/extensions/front-matter' {
import type { Root } from 'mdast';
interface Options {
    bareHeaders?: boolean;
}
export const remarkFrontMatter: import('released/@pymd/util/index').DualPlugin<Options, Root>;
export {};
}
declare module 'released/@pymd/markdown/sanitizer' {
import type { Root } from 'mdast';
import type { Processor, Transformer } from 'unified';
import type { Plan } from 'released/@pymd/markdown/plan';
export function attachSanitizer(processor: Processor, plan: Plan): Transformer<Root>;
}
declare module 'released/@pymd/markdown/preset' {
import type { DualPlugin } from 'released/@pymd/util/index';
import { type PresetOptions } from 'released/@pymd/markdown/options';
export const remarkPymd: DualPlugin<PresetOptions>;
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
export function meta(): Extension;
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
declare module 'released/@pymd/remark-sane-lists/index' {
import { type Options, schema } from 'released/@pymd/remark-sane-lists/options';
import { saneLists } from 'released/@pymd/remark-sane-lists/syntax';
import { saneListsToMarkdown } from 'released/@pymd/remark-sane-lists/to-markdown';
export type { Options };
export { saneLists, saneListsToMarkdown, schema };
export const remarkSaneLists: import('released/@pymd/util/index').DualPlugin<Options, import("mdast").Root>;
export default remarkSaneLists;
}
declare module 'released/@pymd/remark-sane-lists/options' {
import type { Schema } from 'released/@pymd/util/index';
export type Options = Record<never, never>;
export const schema: Schema<Options>;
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
declare module 'released/@pymd/remark-tables/index' {
import { tablesFromMarkdown } from 'released/@pymd/remark-tables/from-markdown';
import { type Options, schema } from 'released/@pymd/remark-tables/options';
import { tables } from 'released/@pymd/remark-tables/syntax';
import { tablesToMarkdown } from 'released/@pymd/remark-tables/to-markdown';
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
import { type Schema } from 'released/@pymd/util/index';
export interface Options {
    useAlignAttribute?: boolean | undefined;
}
export const schema: Schema<Options>;
}
declare module 'released/@pymd/remark-tables/syntax' {
import type { Extension } from 'micromark-util-types';
export function tables(): Extension;
}
declare module 'released/@pymd/remark-tables/to-markdown' {
import { type Options } from 'mdast-util-to-markdown';
export function tablesToMarkdown(): Options;
export namespace Augments0 {
    interface ConstructNameMap {
        tableCell: 'tableCell';
    }
}
}
declare module 'released/@pymd/remark-toc/index' {
import { tocFromMarkdown } from 'released/@pymd/remark-toc/from-markdown';
import { schema } from 'released/@pymd/remark-toc/options';
import { tocToMarkdown } from 'released/@pymd/remark-toc/to-markdown';
export { type PymdData, slugify, slugifyUnicode, type TocToken } from 'released/@pymd/util/index';
export type { Anchorlink, Permalink, Toc } from 'released/@pymd/remark-toc/nodes';
export type { Options, Slugify } from 'released/@pymd/remark-toc/options';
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
import { type Optional, type Schema } from 'released/@pymd/util/index';
export type Slugify = (text: string, separator: string) => string;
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
    slugify: Slugify | 'ascii' | 'unicode';
    separator: string;
    tocDepth: number | string;
}
export type Options = Optional<Settings>;
export const defaults: Settings;
export const schema: Schema<Options>;
export function resolveOptions(options: Options | null | undefined): Settings;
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
export * from 'released/@pymd/util/around-root';
export * from 'released/@pymd/util/attributes';
export * from 'released/@pymd/util/block';
export * from 'released/@pymd/util/budget';
export * from 'released/@pymd/util/entities';
export * from 'released/@pymd/util/extensions';
export * from 'released/@pymd/util/fence-info';
export * from 'released/@pymd/util/file-data';
export * from 'released/@pymd/util/finder';
export * from 'released/@pymd/util/html-scanner';
export * from 'released/@pymd/util/indented-container';
export * from 'released/@pymd/util/indented-to-markdown';
export * from 'released/@pymd/util/layout';
export * from 'released/@pymd/util/limits';
export * from 'released/@pymd/util/line-construct';
export * from 'released/@pymd/util/lines';
export * from 'released/@pymd/util/literals';
export * from 'released/@pymd/util/options';
export * from 'released/@pymd/util/plugin';
export * from 'released/@pymd/util/rules';
export * from 'released/@pymd/util/slug';
export * from 'released/@pymd/util/split-text';
export * from 'released/@pymd/util/steps';
export * from 'released/@pymd/util/text-runs';
export * from 'released/@pymd/util/tree';
export * from 'released/@pymd/util/unwrapped';
}
declare module 'released/@pymd/util/around-root' {
import type { Root } from 'mdast';
import { type Options, type State } from 'mdast-util-to-markdown';
export type RootHook = (state: State, write: () => string, tree: Root) => string;
export function aroundRoot(name: string, hook: RootHook): Options;
}
declare module 'released/@pymd/util/attributes' {
import type { Properties } from 'hast';
export type Attribute = [name: string, value: string];
export function parseAttributeList(text: string): {
    attributes: Attribute[];
    remainder: string;
};
export function toProperties(attributes: Attribute[], base?: Properties): Properties;
}
declare module 'released/@pymd/util/block' {
import { type Line } from 'released/@pymd/util/lines';
export type LineTest<Match> = (line: Line, index: number, block: Block) => Match | false | null | undefined;
type Misses = Map<LineTest<unknown>, {
    from: number;
    to: number;
}>;
export class Block {
    readonly gap: number;
    readonly length: number;
    constructor(all: Line[], 
    gap?: number, from?: number, to?: number, misses?: Misses | undefined);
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
declare module 'released/@pymd/util/lines' {
import type { Html, Parent } from 'mdast';
export const islandMarker = "\u0002";
export interface Island {
    start: number;
    end: number;
    html?: Html;
    appendTo(parent: Parent): void;
}
export interface Line {
    text: string;
    start: number;
    island?: Island | undefined;
}
export function lineEnd(line: Line): number;
export function sliceLine(line: Line, from: number, to?: number): Line;
export function trimLine(line: Line): Line;
export function countSpaces(text: string, from?: number, max?: number): number;
export function isIndented(line: Line, size: number): boolean;
export function dedent(lines: Line[], size: number): Line[];
export function runStart(text: string, character: string, end?: number): number;
export function isEscaped(text: string, index: number): boolean;
}
declare module 'released/@pymd/util/budget' {
import type { Node } from 'unist';
import type { VFile } from 'vfile';
export class RepeatBudget {
    constructor(file: VFile, source: string, outcome: string);
    allows(size: number, node: Node): boolean;
}
import {RepeatBudget as TodayRepeatBudget} from '@pymd/util';
export interface RepeatBudget extends TodayRepeatBudget {}
}
declare module 'released/@pymd/util/entities' {
export const characterReference: RegExp;
export function decodeReferences(text: string, place?: 'text' | 'attribute'): string;
export function encodeCharacter(character: string): string;
export function protectReferences(text: string): string;
}
declare module 'released/@pymd/util/extensions' {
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
declare module 'released/@pymd/util/fence-info' {
import type { Code } from 'mdast';
import type { Extension } from 'mdast-util-from-markdown';
import { type Options } from 'mdast-util-to-markdown';
import { type Attribute } from 'released/@pymd/util/attributes';
export namespace Augments0 {
    interface CodeData {
        fenced?: boolean | undefined;
        fenceInfo?: {
            text: string;
            lang: string | null;
            meta: string | null;
        } | undefined;
    }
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
export function codeFormFromMarkdown(): Extension;
export function codeFormToMarkdown(...standIns: string[]): Options;
}
declare module 'released/@pymd/util/file-data' {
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
}
export namespace Augments1 {
    interface DataMap {
        pymd: PymdData;
    }
}
export function pymdData(file: VFile): PymdData;
}
declare module 'released/@pymd/util/finder' {
export class Finder {
    constructor(text: string, pattern: RegExp | string);
    next(from: number): number;
}
export function floorIndex(sorted: readonly number[], target: number): number;
export function matchAt(pattern: RegExp, text: string, index: number): RegExpExecArray | null;
export function escapeRegExp(text: string): string;
import {Finder as TodayFinder} from '@pymd/util';
export interface Finder extends TodayFinder {}
}
declare module 'released/@pymd/util/html-scanner' {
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
declare module 'released/@pymd/util/indented-container' {
import type { Construct, TokenizeContext, Tokenizer, TokenType } from 'micromark-util-types';
export interface IndentedContainer {
    name: string;
    type: TokenType;
    opening: Tokenizer;
    onOutdent?: (context: TokenizeContext) => void;
}
export function indentedContainer({ name, type, opening, onOutdent }: IndentedContainer): Construct;
}
declare module 'released/@pymd/util/indented-to-markdown' {
import type { Parent } from 'mdast';
import type { Info, State } from 'mdast-util-to-markdown';
export function indentedToMarkdown(opening: string, node: Parent, state: State, info: Info, size?: number): string;
export namespace Augments2 {
    interface State {
        pymdTabLength?: number;
    }
}
}
declare module 'released/@pymd/util/layout' {
import type { Parent } from 'mdast';
import { type Step } from 'released/@pymd/util/steps';
export interface TightListItem extends Parent {
    type: 'tightListItem';
}
export namespace Augments3 {
    interface RootContentMap {
        tightListItem: TightListItem;
    }
}
export function layoutStep(): Step;
}
declare module 'released/@pymd/util/steps' {
import type { Root } from 'mdast';
import type { Processor, Transformer } from 'unified';
import type { VFile } from 'vfile';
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
    run(tree: Root, file: VFile): void;
}
export namespace Augments4 {
    interface Data {
        pymdSteps?: Step[];
    }
}
export function addSteps(processor: Processor, ...steps: Step[]): Transformer<Root>;
}
declare module 'released/@pymd/util/limits' {
import { type Schema } from 'released/@pymd/util/options';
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
    constructor(limit: keyof Limits, value: number, complaint?: string);
}
export function checkLimit(limit: keyof Limits, amount: number, limits: Limits, complaint?: string): void;
}
declare module 'released/@pymd/util/options' {
export interface Check {
    accepts: string;
    test(value: unknown): boolean;
}
export type Schema<Options> = {
    [Name in keyof Options]-?: Check;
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
declare module 'released/@pymd/util/line-construct' {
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
declare module 'released/@pymd/util/literals' {
import type { Text } from 'mdast';
import type { Extension } from 'mdast-util-from-markdown';
import type { Options } from 'mdast-util-to-markdown';
export namespace Augments5 {
    interface TextData {
        literal?: number[];
    }
}
export const maskCharacter = "\u0003";
export function markLiteral(node: Text, from: number): void;
export function maskLiterals({ value, data }: Text): string;
export function literalsFromMarkdown(): Extension;
export function literalsToMarkdown(): Options;
export namespace Augments6 {
    interface State {
        pymdEscapable?: RegExp;
    }
}
export namespace Augments7 {
    interface LinkData {
        autolink?: boolean;
    }
}
}
declare module 'released/@pymd/util/plugin' {
import type { Root } from 'mdast';
import type { Plugin, Processor, Transformer } from 'unified';
import type { Node } from 'unist';
import { type Schema } from 'released/@pymd/util/options';
export interface DualPlugin<Options, Tree extends Node = Root> {
    (options?: Readonly<Options> | null): Plugin<[], Tree>;
    (this: Processor, options?: Readonly<Options> | null): Transformer<Tree> | undefined;
}
export function definePlugin<Options extends object, Tree extends Node = Root>(name: string, schema: Schema<Options>, attach: (processor: Processor, options: Options) => Transformer<Tree> | undefined): DualPlugin<Options, Tree>;
}
declare module 'released/@pymd/util/rules' {
import type { Nodes, Parent, PhrasingContent, RootContent } from 'mdast';
import type { Position } from 'unist';
import type { Block, BlockQueue } from 'released/@pymd/util/block';
import type { HtmlScanner, HtmlToken } from 'released/@pymd/util/html-scanner';
import type { Limits } from 'released/@pymd/util/limits';
import type { Island, Line } from 'released/@pymd/util/lines';
export interface DialectRules {
    name: string;
    header?: (root: Parent, parser: BlockParser) => number;
    blocks?: BlockRule[];
    inlines?: InlineRule[];
    element?: (tag: HtmlToken, scanner: HtmlScanner, parser: BlockParser) => Island | undefined;
    listKind?: {
        list: string;
        item: string;
    };
    escapable?: string;
    reserved?: RegExp;
    saneLists?: boolean;
    angledQuotes?: boolean;
}
export interface BlockRule {
    name: string;
    priority: number;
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
    run(scan: InlineScan): void;
}
export interface InlineScan {
    readonly text: string;
    readonly labels: ReadonlySet<string>;
    claim(start: number, end: number, build: () => PhrasingContent | string): void;
    source(start: number, end: number): string;
    place<Node extends PhrasingContent>(node: Node, start: number, end: number): Node;
    children(start: number, end: number): PhrasingContent[];
}
export function dialectRules(rules: DialectRules): {
    null: DialectRules[];
};
}
declare module 'released/@pymd/util/slug' {
export function slugify(value: string, separator?: string): string;
export function slugifyUnicode(value: string, separator?: string): string;
}
declare module 'released/@pymd/util/split-text' {
import type { Text } from 'mdast';
import type { Point } from 'unist';
export function splitText(node: Text, cuts: number[], source: string): Text[];
export function locateInText(node: Text, indices: number[], source: string): Point[] | undefined;
}
declare module 'released/@pymd/util/text-runs' {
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
declare module 'released/@pymd/util/tree' {
import type { Element, ElementContent, Properties } from 'hast';
import type { Nodes, Parent, Parents } from 'mdast';
export function eachParent(tree: Parent, enter: (node: Parents) => unknown): void;
export function eachNode(tree: Nodes, enter: (node: Nodes) => unknown): void;
export function setProperties(node: Nodes, properties: Properties): void;
export function classProperties(classes: string): Properties;
export function element(tagName: string, properties: Properties, children: Array<ElementContent | string>): Element;
export type { Options as ToHastOptions } from 'mdast-util-to-hast';
}
declare module 'released/@pymd/util/unwrapped' {
import type { Parent, RootContent } from 'mdast';
export namespace Augments8 {
    interface ParagraphData {
        unwrapped?: boolean;
    }
    interface Data {
        unwrappedFrom?: number;
    }
}
export function isUnwrapped(node: RootContent | undefined): boolean;
export function dissolveUnwrapped(parent: Parent): void;
export function restoreUnwrapped<Node extends Parent>(parent: Node): Node;
}
declare module 'released/@pymd/remark-wikilinks/index' {
import { wikilinksFromMarkdown } from 'released/@pymd/remark-wikilinks/from-markdown';
import { schema } from 'released/@pymd/remark-wikilinks/options';
import { wikilinks } from 'released/@pymd/remark-wikilinks/syntax';
import { wikilinksToMarkdown } from 'released/@pymd/remark-wikilinks/to-markdown';
export type { BuildUrl, Options } from 'released/@pymd/remark-wikilinks/options';
export type { Wikilink } from 'released/@pymd/remark-wikilinks/target';
export { schema, wikilinks, wikilinksFromMarkdown, wikilinksToMarkdown };
export const remarkWikilinks: import('released/@pymd/util/index').DualPlugin<import('released/@pymd/util/index').Optional<import('released/@pymd/remark-wikilinks/options').Settings>, import("mdast").Root>;
export default remarkWikilinks;
}
declare module 'released/@pymd/remark-wikilinks/from-markdown' {
import type { Extension } from 'mdast-util-from-markdown';
import { type Options } from 'released/@pymd/remark-wikilinks/options';
export function wikilinksFromMarkdown(options?: Options | null): Extension;
}
declare module 'released/@pymd/remark-wikilinks/options' {
import { type Optional, type Schema } from 'released/@pymd/util/index';
export type BuildUrl = (label: string, base: string, end: string) => string;
export interface Settings {
    baseUrl: string;
    endUrl: string;
    htmlClass: string;
    buildUrl: BuildUrl | 'underscore' | 'dash' | 'slug' | 'keep';
    extended: boolean;
    pages: readonly string[] | ((name: string) => boolean) | undefined;
    missingClass: string;
}
export type Options = Optional<Settings>;
export const schema: Schema<Options>;
export function resolveOptions(options: Options | null | undefined): Settings;
}
declare module 'released/@pymd/remark-wikilinks/syntax' {
import type { Extension } from 'micromark-util-types';
import { type Options } from 'released/@pymd/remark-wikilinks/options';
import { type Wikilink } from 'released/@pymd/remark-wikilinks/target';
export function wikilinks(options?: Options | null): Extension;
}
declare module 'released/@pymd/remark-wikilinks/target' {
import type { Link, PhrasingContent } from 'mdast';
export interface Wikilink {
    page: string;
    section: string | undefined;
    label: string;
    source: string;
}
export namespace Augments0 {
    interface LinkData {
        wikilink?: Wikilink;
    }
}
export const maxLength = 999;
export function parseTarget(source: string, extended: boolean): Wikilink | undefined;
export function linkNode(wikilink: Wikilink, url: string, children: PhrasingContent[]): Link;
}
declare module 'released/@pymd/remark-wikilinks/to-markdown' {
import type { Options } from 'mdast-util-to-markdown';
export function wikilinksToMarkdown(): Options;
}
