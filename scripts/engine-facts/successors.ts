// What to use in place of a deprecated topic.
import { text } from '../../src/readers/creator-docs/reference/fields.js';
import { isDeprecated, type ReferenceTopic } from './reference.js';

/** Where the reference links none, the current API that does the same job. */
export const KNOWN_SUCCESSORS: Readonly<Record<string, string>> = {
  'AnalyticsService.FireLogEvent': 'AnalyticsService:LogCustomEvent',
  'AnimationConstraint.C0': 'Constraint.Attachment0',
  'AnimationConstraint.C1': 'Constraint.Attachment1',
  'AnimationConstraint.Part0': 'Constraint.Attachment0',
  'AnimationConstraint.Part1': 'Constraint.Attachment1',
  'AnimationController.AnimationPlayed': 'Animator.AnimationPlayed',
  'AnimationController.GetPlayingAnimationTracks': 'Animator:GetPlayingAnimationTracks',
  'BadgeService.IsDisabled': 'BadgeService:GetBadgeInfoAsync',
  'Camera.GetRoll': 'Camera.CFrame',
  'Camera.PanUnits': 'Camera.CFrame',
  'Camera.TiltUnits': 'Camera.CFrame',
  'DataModel.GetObjects': 'InsertService:LoadAsset',
  'DataModel.SavePlace': 'AssetService:SavePlaceAsync',
  'Enum.AlignType.Parallel': 'Enum.AlignType.PrimaryAxisParallel',
  'Enum.AlignType.Perpendicular': 'Enum.AlignType.PrimaryAxisPerpendicular',
  'Enum.DevTouchMovementMode.DPad': 'Enum.DevTouchMovementMode.DynamicThumbstick',
  'Enum.DevTouchMovementMode.Thumbpad': 'Enum.DevTouchMovementMode.DynamicThumbstick',
  'Enum.DevTouchMovementMode.Thumbstick': 'Enum.DevTouchMovementMode.DynamicThumbstick',
  'Enum.FontSize': 'TextLabel.TextSize',
  'Enum.PoseEasingStyle.Cubic': 'Enum.PoseEasingStyle.CubicV2',
  'Enum.SortOrder.Custom': 'Enum.SortOrder.LayoutOrder',
  FloorWire: 'Beam',
  'Humanoid.AnimationPlayed': 'Animator.AnimationPlayed',
  'Humanoid.GetPlayingAnimationTracks': 'Animator:GetPlayingAnimationTracks',
  'Humanoid.Torso': 'Humanoid.RootPart',
  KeyframeSequenceProvider: 'AnimationClipProvider',
  'Player.LoadCharacterAppearance': 'Humanoid:ApplyDescriptionAsync',
  'Plugin.GetStudioUserId': 'StudioService:GetUserId',
  'Plugin.OpenScript': 'ScriptEditorService:OpenScriptDocumentAsync',
  SelectionPointLasso: 'Beam',
  'Studio.UI Theme': 'Studio.Theme',
};

const API_LINK = /`(Class|Datatype|Enum|Library)\.([\w.:]+?)(?:\(\))?(?:\|[^`]*)?`/g;
const ADVICE = /[^.]*\b(?:instead|supersed|replaced|in favor)(?:[^.]|\.\w)*/gi;

/** The current API that the reference points to. */
export function namedSuccessor(
  topic: ReferenceTopic,
  reference: ReadonlyMap<string, ReferenceTopic>,
): string | undefined {
  const { name, fields, owner } = topic;
  const advice =
    `${text(fields.summary)} ${text(fields.description)}`.replace(/\.(?=\w)/g, '\0').match(ADVICE) ?? [];
  const linked = [text(fields.deprecation_message), ...advice].flatMap((passage) =>
    Array.from(passage.replaceAll('\0', '.').matchAll(API_LINK), ([, kind, target = '']) =>
      kind === 'Enum' ? `Enum.${target}` : target,
    ),
  );
  // An enum's notice names the class that used it, which is no replacement.
  const fits = (other: ReferenceTopic): boolean =>
    owner.folder === 'classes' || other.owner.folder === 'enums' || other.list !== undefined;
  const isCurrent = (other: ReferenceTopic): boolean =>
    [other, reference.get(other.owner.title) ?? other].every((each) => !isDeprecated(each));
  const current = [`${name}Async`, ...linked]
    .flatMap((each) => reference.get(each.replace(':', '.')) ?? [])
    .find((each) => ![name, owner.title].includes(each.name) && isCurrent(each) && fits(each));
  return current?.list === 'methods' ? current.name.replace('.', ':') : current?.name;
}
