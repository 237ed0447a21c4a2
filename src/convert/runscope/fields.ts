// The members that are read, or that have no bearing on a run. Any other that holds something is warned of.
import type { DataNode } from '../../data/data-node.js';
import type { DraftFlow } from '../draft/flow.js';

const CHECKS = 'assertions variables scripts before_scripts';
const CONDITION = 'left_value comparison right_value steps condition_type';
const INBOUND = `${CHECKS} token isDynamicUrl`;

const STEP_FIELDS: Record<string, string> = {
  request: `${CHECKS} method url headers auth args body data form multipart_form binary_body graphql_body fragment`,
  pause: 'duration',
  condition: CONDITION,
  'conditional-loop': CONDITION,
  subtest: `${CHECKS} test_uuid test_id test_name bucket_key environment_uuid environment_id use_parent_environment
    trigger_token params`,
  inbound: INBOUND,
  incoming: INBOUND,
  'ghost-inspector': `${CHECKS} integration_id suite_id test_id test_name suite_name start_url is_custom_start_url`,
};

export const fieldsOfStep = (type: string): string => `id uuid step_type note skipped ${STEP_FIELDS[type] ?? ''}`;

export const TEST_FIELDS = `id uuid test_uuid name description version steps environments default_environment_id schedules
  exported_at trigger_url created_at created_by last_run last_run_created_at step_count bucket_key
  is_skipped_at_bucket_level test_usage_90_days test_usage_billing_period`;

export const ENVIRONMENT_FIELDS = `id name test_id parent_environment_id initial_variables headers auth script
  initial_script_hash pre_request_scripts post_response_scripts stop_on_failure preserve_cookies verify_ssl
  http_version_support script_library client_certificate retry_on_failure force_h2c webhooks integrations remote_agents
  regions emails version exported_at`;

export function noteUnknownFields(flow: DraftFlow, node: DataNode, known: string): void {
  const names = known.split(/\s+/);
  for (const member of node.members) {
    if (member.filled && member.flag !== false && !names.includes(member.key))
      flow.note(member, `"${member.key}" is left out`);
  }
}
