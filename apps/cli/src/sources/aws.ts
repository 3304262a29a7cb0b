import type { S3AdapterOptions } from "@stratafs/adapter-s3";
import { Refusal } from "@stratafs/engine";

/** The endpoint, region and credentials that the usual `AWS_*` variables give. An empty variable counts as unset. */
export function awsSettings(env: NodeJS.ProcessEnv): Pick<S3AdapterOptions, "endpoint" | "region" | "credentials"> {
  const region = env.AWS_REGION || env.AWS_DEFAULT_REGION || undefined;
  if (region && !/^[\w-]+$/.test(region)) throw new Refusal("EINVAL", "AWS_REGION must be a name such as eu-west-1");
  const domain = region?.startsWith("cn-") ? "amazonaws.com.cn" : "amazonaws.com";
  const endpoint = env.AWS_ENDPOINT_URL_S3 || env.AWS_ENDPOINT_URL || (region && `https://s3.${region}.${domain}`);
  if (!endpoint) throw new Refusal("EINVAL", "set AWS_REGION for Amazon S3, or AWS_ENDPOINT_URL for another service");

  const { AWS_ACCESS_KEY_ID: accessKeyId, AWS_SECRET_ACCESS_KEY: secretAccessKey } = env;
  if (!accessKeyId && !secretAccessKey) return { endpoint, region };
  if (!accessKeyId || !secretAccessKey) {
    throw new Refusal("EINVAL", "set both AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY, or neither for a public bucket");
  }
  const sessionToken = env.AWS_SESSION_TOKEN || undefined;
  return { endpoint, region, credentials: { accessKeyId, secretAccessKey, sessionToken } };
}
