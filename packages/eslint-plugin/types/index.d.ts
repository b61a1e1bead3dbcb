import plugin from './index.cjs';

export default plugin;
export declare const meta: plugin.Plugin['meta'];
export declare const rules: plugin.Plugin['rules'];
export declare const configs: plugin.Plugin['configs'];
