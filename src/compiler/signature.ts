// One way to call a function.
import type { Checker } from './checker';
import { Remembering } from './memo';
import type { Node } from './node';
import type { NodeKind } from './node-kinds';
import type { CodeSymbol } from './symbol';
import type { Type } from './type';

export class Signature extends Remembering {
  constructor(
    private readonly checker: Checker,
    private readonly raw: object,
  ) {
    super();
  }

  /** The signature that this one instantiates. */
  get target(): Signature | undefined {
    return this.one('target', this.checker.wrapSignature, () => this.checker.engine.signatureTarget(this.raw));
  }

  get typeParameters(): readonly Type[] {
    return this.many('typeParameters', this.checker.wrapType, () =>
      this.checker.engine.signatureTypeParameters(this.raw),
    );
  }

  /** For the resolved signature of a generic call, one for each type parameter of `target`. */
  get typeArguments(): readonly Type[] {
    return this.many('typeArguments', this.checker.wrapType, () => this.checker.engine.signatureArguments(this.raw));
  }

  get isRecovery(): boolean | undefined {
    return this.checker.engine.isRecovery(this.raw);
  }

  get parameterCount(): number {
    return this.checker.engine.parameterCount(this.raw);
  }

  get parameters(): readonly CodeSymbol[] {
    return this.many('parameters', this.checker.wrapSymbol, () => this.checker.engine.parameters(this.raw));
  }

  get parameterTypes(): readonly Type[] {
    return this.many('parameterTypes', this.checker.wrapType, () => this.checker.engine.parameterTypes(this.raw));
  }

  get hasRest(): boolean {
    return this.checker.engine.hasRest(this.raw);
  }

  get thisType(): Type | undefined {
    return this.once('thisType', () => {
      const raw = this.checker.engine.thisParameter(this.raw);
      return raw && this.checker.wrapSymbol(raw).type;
    });
  }

  get returnType(): Type {
    return this.once('returnType', () => this.checker.wrapType(this.checker.engine.returnType(this.raw)));
  }

  /** The `S` of `x is S`. */
  get predicate(): Type | undefined {
    // A guard returns `boolean` and an assertion `void`, and the result is read far more often.
    if (!this.returnType.isAtomicUnion && !this.returnType.is('void')) return undefined;
    return this.one('predicate', this.checker.wrapType, () => this.checker.engine.predicate(this.raw));
  }

  get declaration(): Node | undefined {
    return this.once('declaration', () => {
      const raw = this.checker.engine.signatureDeclaration(this.raw);
      // The compiler makes up a declaration for a JSX intrinsic element, which is in no file.
      return raw && raw.pos >= 0 ? this.checker.wrapNode(raw) : undefined;
    });
  }

  get declarationKind(): NodeKind | undefined {
    return this.checker.kinds.get(this.checker.engine.signatureDeclarationKind(this.raw) ?? -2);
  }

  print(): string {
    this.checker.patience.checkpoint();
    return this.checker.engine.printSignature(this.raw);
  }
}
